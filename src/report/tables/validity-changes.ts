/** The changes that would improve a model, those that were made, and what discovery makes of the scales. */
import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import type { Change, MadeChange, ScaleOutcome } from "../../scfa/key/types";
import { changeCommand } from "../../scfa/key/spelling";
import type { Suggestion } from "../../study/validity/types";
import { type Column, listTable } from "./grids";
import { part } from "./parts";
import { type Table, withoutBlankColumns } from "./table";

export function changeLabel(change: Change): string {
  const command = changeCommand(change);
  return command[0].toUpperCase() + command.slice(1);
}

export function suggestionsTable(analysis: Analysis): Table {
  const isExact = !analysis.fit.scaled;
  const columns: Column<Suggestion>[] = [
    ["Change", "text", changeLabel],
    ["Modification index", "statistic", ({ modificationIndex }) => modificationIndex],
    ["Expected value", "decimal", ({ expected }) => expected],
    ["Expected gain", "statistic", ({ gain }) => gain],
    ["Beyond chance", "text", ({ beyondChance }) => (beyondChance ? "Yes" : "No")],
    ["Entry of changes", "text", ({ entry }) => entry],
  ];
  const caption =
    "Each for the model as it stands, so make one at a time, and only where the items' wording gives a reason. The " +
    "expected value is a first guess at the new loading, or at the correlation between the two residuals, and may " +
    "pass 1. Beyond chance allows for the number of changes that could be tried. " +
    (isExact
      ? "The gain is the fall in χ²."
      : "For these correlations the index and the gain only rank the changes, and are no χ².");
  return listTable("Changes that would improve the fit", caption, part(analysis, "validity").suggestions, columns);
}

/** The fit at the start, and after each change. */
export function changesTable({ model, fit }: Analysis): Table {
  const changes = model?.changes ?? [];
  const start = model?.start === "discovered" ? "As discovered" : "As specified";
  const rows = changes.flatMap((change, k): [string, MadeChange["after"], string | null][] => [
    ...(k === 0 ? [[start, change.before, null] satisfies [string, MadeChange["after"], null]] : []),
    [`${k + 1}. ${changeLabel(change)}`, change.after, change.reason],
  ]);
  const columns: Column<(typeof rows)[number]>[] = [
    ["Model", "text", ([label, { admissible }]) => (admissible ? label : `${label} (inadmissible)`)],
    ["Chi-square", "statistic", ([, { chiSquare }]) => chiSquare],
    ["df", "integer", ([, { df }]) => df],
    ["CFI", "index", ([, { cfi }]) => cfi],
    ["RMSEA", "index", ([, { rmsea }]) => rmsea],
    ["SRMR", "index", ([, { srmr }]) => srmr],
    ["Reason", "text", ([, , reason]) => reason],
  ];
  const caption = `Each model includes the changes above it.${changes.some(({ kind }) => kind === "overlap") ? " Items that overlap have correlated residuals." : ""}${fit.scaled ? " χ², CFI and RMSEA are the scaled ones, and the difference between two such χ² is no test." : ""}`;
  return withoutBlankColumns(listTable("Changes made to the model", caption, rows, columns));
}

export function discoveryTable(analysis: Analysis): Table {
  const { scales } = part(analysis, "discovery");
  function outcomeOf(scale: ScaleOutcome): string {
    const fellows = scales.filter((other) => other !== scale && other.factors[0] === scale.factors[0]);
    const outcomes = {
      factor: "A factor of its own",
      joined: `One factor with ${listed(fellows.map(({ name }) => name))}`,
      split: `Split into ${scale.factors.length} factors`,
      scattered: "No factor of its own",
    };
    return outcomes[scale.outcome];
  }
  const columns: Column<ScaleOutcome>[] = [
    ["Scale", "text", ({ name }) => name],
    ["Came out as", "text", outcomeOf],
    ["Items placed elsewhere", "text", ({ factors, strays }) => (factors.length > 0 && strays.join(", ")) || null],
  ];
  const caption =
    "The search knew nothing of the scales. A scale came out as a factor if most of its items loaded mainly on one, " +
    "and made up at least half of it.";
  return withoutBlankColumns(listTable("The scales among the discovered factors", caption, scales, columns));
}
