/** Missing values: which cases they cost, and what the user is told. */
import { maxBy, range, sum } from "../../stats/arrays";
import { brief } from "../brief";
import { hasValue } from "../cells/cell";
import { countWhere, positionsWhere } from "../cells/grid";
import { ScfaError } from "../errors";
import { spellingsOf } from "../naming";
import type { Dataset, Naming, Note, Settings, ValuesLeftOut } from "../types";
import { counted, formatCount, listed, shown } from "../wording";
import type { Column } from "./table";
import { LEAST_VARIABLES } from "../limits";

/** Past this share of the cases, those who remain may no longer stand for the sample. */
const HEAVY_LOSS = 0.2;

/** The values that a column has left, known without a pass over them. */
export const countFilled = ({ counts, blanked }: Column): number =>
  countWhere(counts, hasValue) - sum(blanked.map(({ value, count }) => (typeof value === "number" ? count : 0)));

/** Tells where the user's codes and ranges made values missing. */
export function blankedNotes(variables: Column[]): Note[] {
  const tell = (code: string, reason: ValuesLeftOut["reason"], start: string): Note[] => {
    const found = variables
      .map(({ name, shortName, blanked, entry }) => {
        const own = blanked.filter((one) => one.reason === reason && !entry.offScale.includes(Number(one.value)));
        return { name, shortName, count: sum(own.map(({ count }) => count)) };
      })
      .filter(({ count }) => count > 0);
    const places = found.map(({ shortName, count }) => `${shown(shortName)} (${count})`);
    const facts = { columns: found.map(({ name }) => name), count: sum(found.map(({ count }) => count)) };
    return found.length > 0 ? [brief(code, (most) => `${start} in ${listed(places, most)}.`, { facts })] : [];
  };
  const [only, other] = new Set(variables.map(({ entry }) => `${entry.lowest} to ${entry.highest}`));
  return [
    ...tell("missing-codes", "missing-code", "Codes for a missing answer were found"),
    ...tell(
      "outside-scale",
      "off-scale",
      `Values outside ${other || only.includes("null") ? "their scale" : only} counted as missing`,
    ),
  ];
}

/** The positions of the cases to analyse: the complete ones, or with pairwise deletion all that have a value. */
export function keptCases(variables: Column[], dropped: Uint8Array, missing: Dataset["missing"]): Int32Array {
  const gaps = new Uint16Array(dropped.length);
  for (const { values } of variables.filter((column) => countFilled(column) < dropped.length)) {
    for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) gaps[i]++;
  }
  const allowed = missing === "listwise" ? 0 : variables.length - 1;
  return positionsWhere(gaps.length, (i) => gaps[i] <= allowed && !dropped[i]);
}

/** Counts the missing values and the cases lost to them; refuses too few cases. `asked` is the option as it was given. */
export function missingNotes(
  variables: Column[],
  { dropped, kept }: { dropped: Uint8Array; kept: number },
  naming: Naming,
  { missing, asked }: { missing: Dataset["missing"]; asked: Settings["missing"] },
): Record<"notes" | "doubts", Note[]> {
  const out = positionsWhere(dropped.length, (i) => dropped[i] > 0);
  const total = dropped.length - out.length;
  const gaps = variables.map(
    (column) => total - countFilled(column) + out.filter((i) => !Number.isNaN(column.values[i])).length,
  );
  const worst = variables[maxBy(range(gaps.length), (i) => gaps[i])];
  const emptiest = `${shown(worst.shortName)} has the most missing values (${formatCount(Math.max(...gaps))})`;
  const isLost = missing === "listwise" && kept < total;
  const facts = { count: sum(gaps), cases: total, used: kept, variables: variables.length, emptiest: worst.name };
  if (kept <= variables.length) {
    const statement =
      `The data has ${counted(kept, isLost ? "complete case" : "case")} and ${variables.length} variables; ` +
      `more cases than variables are needed (at least ${variables.length + 1}). ` +
      (total > variables.length && isLost
        ? `${emptiest}.`
        : "Each row must be a case; a matrix must be selected whole, with nothing but its labels.");
    throw new ScfaError("too-few-cases", statement, { facts });
  }
  if (facts.count === 0) return { notes: [], doubts: [] };
  const places = range(gaps.length)
    .filter((i) => gaps[i] > 0)
    .sort((a, b) => gaps[b] - gaps[a])
    .map((i) => `${shown(variables[i].shortName)} (${formatCount(gaps[i])})`);
  const tell = (code: string, rest: string): Note =>
    brief(
      code,
      (most) =>
        `${counted(facts.count, "missing value")}, in ${listed(places, Math.min(most, 5))}. ${formatCount(kept)} of ${counted(total, "case")} were used${rest}.`,
      { facts },
    );
  if (missing === "pairwise") {
    const chosen = brief("pairwise-chosen", "Too few cases are complete, so every answer was used, pair by pair.", {
      facts,
    });
    return {
      notes: [...(asked ? [] : [chosen]), tell("missing-pairwise", ", each wherever it has both values of a pair")],
      doubts: [],
    };
  }
  const notes = [tell("missing-listwise", `; the incomplete ones (${formatCount(total - kept)}) were left out`)];
  if (total - kept <= HEAVY_LOSS * total) return { notes, doubts: [] };
  const loss = brief(
    "listwise-loss",
    `Leaving out incomplete cases lost ${Math.round(100 - (100 * kept) / total)}% of the sample. ${emptiest}.`,
    {
      facts,
      remedies: [
        { purpose: "use every answer", options: { missing: "pairwise" } },
        ...(variables.length > LEAST_VARIABLES
          ? [{ purpose: "leave that item out", options: { exclude: spellingsOf(naming, [worst.place]) } }]
          : []),
      ],
    },
  );
  return asked ? { notes: [...notes, loss], doubts: [] } : { notes, doubts: [loss] };
}
