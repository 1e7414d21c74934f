import type { Analysis } from "../../analyze";
import { itemFlags } from "../../study/flags";
import { type Column, listTable } from "./grids";
import { part, whyBlank } from "./parts";
import { emptyTable, type Table } from "./table";

/** The weak, cross-loading and overlapping items, in input order. */
export function flagsTable(analysis: Analysis): Table {
  const title = "Flagged items";
  const flagged = itemFlags(analysis).flatMap((flags, i) => (flags.length > 0 ? { flags, i } : []));
  if (flagged.length === 0 || analysis.factorCount === 0) return emptyTable(title, "No item is flagged.");
  return listTable(title, "Reasons to read an item again, not orders to drop it.", flagged, [
    ["Variable", "text", ({ i }) => analysis.shortNames[i]],
    ["Reason", "text", ({ flags }) => flags.map(({ reason }) => reason).join(" ")],
  ]);
}

export function itemAnalysisTable(analysis: Analysis): Table {
  const { items, notes } = part(analysis, "itemAnalysis");
  const caption =
    "The item-total correlation is with the sum of the scale's other items. It and alpha are taken after reversing" +
    (analysis.kind === "cases" ? "; means and skew are of the answers as given." : ".");
  const columns: Column<(typeof items)[number]>[] = [
    ["Variable", "text", (_, i) => analysis.shortNames[i]],
    ["Scale", "text", ({ factor }) => (factor === null ? null : analysis.factorNames[factor])],
    ["Reversed", "text", ({ factor, reversed }) => (factor === null ? null : reversed ? "yes" : "no")],
    ["n", "integer", ({ n }) => n],
    ["Mean", "unbounded", ({ mean }) => mean],
    ["SD", "unbounded", ({ sd }) => sd],
    ["Skew", "unbounded", ({ skew }) => skew],
    ["Item-total correlation", "decimal", ({ itemTotal }) => itemTotal],
    ["Alpha if deleted", "decimal", ({ alphaIfDeleted }) => alphaIfDeleted],
  ];
  return listTable("Item analysis", caption, items, columns, whyBlank(notes));
}
