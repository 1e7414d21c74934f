/** What the model holds besides its factors. */
import type { Analysis } from "../../analyze";
import type { ResponseStyle } from "../../scfa/types";
import { listTable } from "./grids";
import { emptyTable, type Table } from "./table";

export function overlapsTable({ overlaps, shortNames }: Analysis): Table {
  const title = "Overlapping items";
  if (overlaps.length === 0) return emptyTable(title, "No two items overlap.");
  const caption =
    "Each pair shares more than the factors explain, as when two items say nearly the same thing. " +
    "That is a shared residual in the model, not a factor.";
  const table = listTable(title, caption, overlaps, [
    ["Item 1", "text", ({ indices }) => shortNames[indices[0]]],
    ["Item 2", "text", ({ indices }) => shortNames[indices[1]]],
    ["Residual correlation", "decimal", ({ correlation }) => correlation],
  ]);
  return {
    ...table,
    rowLabels: false,
    apaCaption: "Each value is the correlation between what the factors left unexplained of the two items.",
  };
}

export const STYLES: Record<ResponseStyle["kind"], string> = {
  agreeing: "a tendency to agree, whatever an item says",
  wording: "a split between positively and negatively worded items",
};

export function styleTable({ style, shortNames }: Analysis): Table {
  const title = "Response style";
  if (!style) return emptyTable(title, "No response style was found.");
  const caption = `Loadings on ${STYLES[style.kind]}. It is a way of answering, and is not counted as a factor.`;
  return listTable(title, caption, shortNames, [
    ["Variable", "text", (name) => name],
    [style.kind === "agreeing" ? "Agreeing" : "Wording", "decimal", (_, i) => style.loadings[i]],
  ]);
}
