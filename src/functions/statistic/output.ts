import type { Analysis } from "../../analyze";
import { ScfaError } from "../../input/errors";
import { parseOptions } from "../../input/options/options";
import type { Cell, Cells, Options } from "../../input/types";
import { quoted } from "../../input/wording";
import { statisticsTable } from "../../report/tables/grids";
import type { Table } from "../../report/tables/table";
import { isOneCell } from "../formula-options";
import type { Output } from "../types";
import { findStatistic, readingsOf } from "./name";
import { type Part, type Statistic, STATISTICS } from "./statistics";

/** An empty cell can arrive as 0. */
const textOf = (cell: Cell): string =>
  !cell ? "" : typeof cell === "object" && "code" in cell ? cell.code : String(cell).trim();

/** Turns parts on, each as the options name it or else with its usual value. */
const turnedOn = (parts: Part[], named: Options): Options =>
  parseOptions(Object.fromEntries(parts.map((part) => [part, named[part] || true])));

/** SCFA.STAT without a name: an example of each statistic. Slow parts are listed only if the options name them. */
export const STATISTICS_LIST: Output = {
  parts: ({ conventional, holdout, key, validity, ...named }) => ({
    ...turnedOn(["adequacy", "reliability", "itemAnalysis", "scores"], named),
    conventional,
    holdout,
    key,
    validity,
  }),
  show: examplesTable,
};

/** SCFA.STAT: a number for each of some names, in their shape. */
export function statisticOutput(cells: Cells): Output {
  const names = cells.map((row) => row.map(textOf));
  const given = names.flat().filter(Boolean);
  if (given.length === 0) return STATISTICS_LIST;
  return {
    parts(named) {
      const statistics = given.flatMap(readingsOf).flatMap((reading) => reading.statistics);
      return turnedOn(
        statistics.flatMap(({ part }) => part ?? []),
        named,
      );
    },
    show(analysis) {
      const valueOf = (name: string) => {
        const { statistic, places } = findStatistic(name, analysis);
        const value = statistic.value(analysis, places[0], places[1]);
        if (value == null && isOneCell(cells)) throw undefinedStatistic(name, statistic, analysis);
        return value ?? "";
      };
      return { cells: names.map((row) => row.map((name) => name && valueOf(name))) };
    },
  };
}

function undefinedStatistic(name: string, { part, whyUndefined }: Statistic, analysis: Analysis): ScfaError {
  const reason =
    whyUndefined ?? (part && analysis[part])?.notes.find(({ code }) => code.endsWith("-undefined"))?.message;
  return new ScfaError(
    "statistic-undefined",
    `${quoted(name)} has no value here. ${reason ?? "SCFA.VERDICT says what was found."}`,
  );
}

function examplesTable(analysis: Analysis): Table {
  const subjects = { variable: analysis.shortNames, factor: analysis.factorNames, rank: ["1"] };
  const rows = STATISTICS.flatMap(({ names, about, part, value }) => {
    // A pair of one kind is shown by its first two.
    const places = about.map((subject, i) => (i === 1 && subject === about[0] ? 1 : 0));
    const words = about.map((subject, i) => subjects[subject][places[i]]);
    if ((part && !analysis.settings[part]) || words.some((word) => word === undefined)) return [];
    return [{ name: [names[0], ...words].join(" "), value: value(analysis, places[0], places[1]) ?? null }];
  });
  return statisticsTable(
    "Statistics",
    "The names that SCFA.STAT takes.",
    rows.map(({ name, value }) => [name, "decimal", value]),
  );
}
