import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { FLAG_LIMITS } from "../../study/flags";
import { bounded } from "../../stats/notation";
import { dropsInForce } from "../drops";
import { modelBased } from "../ordinal";
import type { Drop } from "../types";
import { listTable } from "./grids";
import { type Table, withoutBlankColumns } from "./table";

function reasonsFor({ flags, loadings, overlaps, reason }: Drop): string {
  const partners = overlaps.map(({ shortName, correlation }) => `${shortName} (${bounded(correlation)})`);
  const words: Record<Drop["flags"][number], string> = {
    weak: loadings.length > 0 ? `Main loading below ${bounded(FLAG_LIMITS.weak)}` : "Loaded on no factor",
    "cross-loading": `Second loading of ${bounded(FLAG_LIMITS.cross)} or more`,
    overlapping: `Residual correlated with ${listed(partners, Infinity)}`,
    "above-one": "Loading above 1",
  };
  return (
    [...(reason ? [reason] : []), ...flags.map((flag) => words[flag])].join("; ") || "Met no statistical criterion"
  );
}

/** The items dropped, in order, each as it stood in the last solution that held it. */
export function dropsTable(analysis: Analysis, drops: readonly Drop[] = []): Table {
  const caption =
    "Each row describes the last solution that held the item. Items and Factors give the size of that solution.";
  const table = listTable("Items dropped, in order", caption, dropsInForce(drops, analysis), [
    ["Step", "integer", (_, step) => step + 1],
    ["Item", "text", ({ shortName }) => shortName],
    ["Items", "integer", ({ itemCount }) => itemCount],
    ["Factors", "integer", ({ factorCount }) => factorCount],
    ["Main loading", "decimal", ({ loadings }) => loadings[0]?.loading ?? null],
    ["Second loading", "decimal", ({ loadings }) => loadings[1]?.loading ?? null],
    [modelBased(analysis, "Communality"), "decimal", ({ communality }) => communality],
    ["Reason", "text", reasonsFor],
  ]);
  return { ...withoutBlankColumns(table), apaCaption: `${caption} h² = ${modelBased(analysis, "communality")}.` };
}
