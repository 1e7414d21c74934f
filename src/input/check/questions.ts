/** What the data cannot tell, as questions: a note with the evidence, whose remedies are the answers. */
import { groupsOf } from "../groups-of";
import { brief } from "../brief";
import type { Column, Table } from "../cases/table";
import { spellingsOf } from "../naming";
import type { EntryFields, Note, Options, RowQuestion } from "../types";
import { counted, listed, listedNames, shown } from "../wording";
import { describeStrays, listedRows, positionsOf, rowsOf } from "./findings";
import { isUsualCode } from "./ranges";
import { isBelow, type Stray } from "./strays";
import type { Suspicion } from "./suspicion";

type Named = Pick<Column, "place" | "name" | "shortName">;

export const namesOf = (columns: Named[], most: number): string =>
  listedNames(
    columns.map(({ shortName }) => shortName),
    most,
  );

export const spelt = (columns: Named[], { naming }: Table): string[] =>
  spellingsOf(
    naming,
    columns.map(({ place }) => place),
  );

/** The option that says the same of each of some columns. */
export const entriesFor = (columns: Named[], table: Table, fields: Partial<EntryFields>): Options => ({
  codebook: spellingsOf(
    table.naming,
    columns.map(({ place }) => place),
    0,
  ).map((column) => ({ column, ...fields })),
});

const KINDS = {
  background: ["maybe-background", "may not be an item", "may not be items"],
  totals: ["maybe-total", "may be a total", "may be totals"],
  branches: ["maybe-branch", "may be a question for some people only", "may be questions for some people only"],
};

/** One question for the columns that are suspected on the same evidence. */
export function columnQuestions(suspects: Suspicion[], table: Table, isOut: (column: Column) => boolean): Note[] {
  return groupsOf(suspects, ({ evidence, column }) => evidence + isOut(column)).map((group) => {
    const [{ id, evidence }] = group;
    const columns = group.map(({ column }) => column);
    const [code, one, several] = KINDS[id];
    const [them, were, guess, reason] =
      columns.length > 1 ? ["them", "were", several, evidence.replace(/\bit\b/, "each")] : ["it", "was", one, evidence];
    const remedies = [
      { purpose: `leave ${them} out`, options: { exclude: spelt(columns, table) } },
      { purpose: `analyse ${them}`, options: { include: spelt(columns, table) } },
    ];
    const fate = isOut(columns[0]) ? `${were} set aside so that the analysis could run, and ` : "";
    return brief(fate ? "columns-set-aside" : code, (most) => `${namesOf(columns, most)} ${fate}${guess}: ${reason}.`, {
      facts: { columns: columns.map(({ name }) => name), count: columns.length, evidence },
      // Analysing what was set aside would stop the run, which is no answer to offer.
      remedies: fate ? remedies.slice(0, 1) : remedies,
      otherwise: "Answer with the exclude or the include option.",
    });
  });
}

/** One question for each value, and one for a whole tail. `variables` tell whether the value may be declared missing in all of them. */
export function valueQuestions(strays: Stray[], variables: Column[], table: Table): Note[] {
  return groupsOf(strays, ({ value, isTail }) => isTail || value).map((group) => {
    const [{ evidence }] = group;
    const values = [...new Set(group.map(({ value }) => value))].sort((a, b) => a - b);
    const columns = [...new Set(group.map(({ column }) => column))];
    const isOnlyThere = variables.every(
      (other) => columns.includes(other) || !values.some((value) => other.values.includes(value)),
    );
    const asMissing = isOnlyThere ? { missingCodes: values } : entriesFor(columns, table, { missing: values });
    const isLow = isBelow(group[0]);
    const sameSide = strays.filter((one) => columns.includes(one.column) && isBelow(one) === isLow);
    const furthest = (isLow ? Math.min : Math.max)(...sameSide.map(({ value }) => value));
    const [subject, it] =
      values.length > 1
        ? [`${listed(values, 4)} in ${namesOf(columns, 2)}`, "them"]
        : [describeStrays(group, table)[0], "it"];
    const cells = group.flatMap(positionsOf);
    return brief("maybe-no-answer", `${subject} may stand for no answer: ${evidence}.`, {
      facts: {
        columns: columns.map(({ name }) => name),
        values,
        count: cells.length,
        rows: rowsOf(Int32Array.from(new Set(cells)).sort(), table),
      },
      remedies: [
        { purpose: `read ${it} as missing`, options: asMissing },
        { purpose: `keep ${it}`, options: entriesFor(columns, table, { [isLow ? "lowest" : "highest"]: furthest }) },
      ],
      otherwise: "List it as missing in a codebook, or give the ends of the scale.",
    });
  });
}

/** A question on some rows, or a note where it has been answered. */
export function rowQuestion(
  id: RowQuestion,
  people: number[],
  by: Column | null,
  table: Table,
  answer?: "drop" | "keep",
): Note {
  const count = counted(people.length, "row");
  const found = by
    ? `${count} with the ${shown(by.shortName)} of another row`
    : `${count} with the same answers as an earlier one`;
  const facts = { count: people.length, rows: rowsOf(people, table), columns: by ? [by.name] : [] };
  const where = (most: number): string => listedRows(people, table, Math.min(most, 4));
  if (answer)
    return brief(id, (most) => `${answer === "drop" ? "Left out" : "Kept"}, as asked, ${found}: ${where(most)}.`, {
      facts,
    });
  const isDiary = by && 2 * people.length >= table.rows.length;
  const meaning = isDiary
    ? "If people have several rows each, the tests count too many cases"
    : by
      ? "That may be a slip, or one person twice"
      : "That is more than chance explains";
  return brief(id, (most) => `The data has ${found}: ${where(most)}. ${meaning}.`, {
    facts,
    remedies: [
      { purpose: by ? "use one row a person" : "leave them out", options: { drop: [id] } },
      { purpose: "keep them", options: { keep: [id] } },
    ],
  });
}

/** Names the usual codes for a missing answer that were analysed as numbers. */
export function suspectedCodeNotes(strays: Stray[]): Note[] {
  const found = strays.filter(({ value }) => isUsualCode(value));
  const values = [...new Set(found.map(({ value }) => value))].sort((a, b) => a - b);
  const groups = groupsOf(found, ({ column }) => column);
  const places = groups.map(
    (own) => `${shown(own[0].column.shortName)} (${counted(own.flatMap(positionsOf).length, "cell")})`,
  );
  const write = (most: number): string =>
    `${listed(values, most)} in ${listed(places, most)} may stand for a missing answer, but was analysed as a number.`;
  const facts = { values, columns: groups.map(([{ column }]) => column.name) };
  const remedies = [{ purpose: "read it as missing", options: { missingCodes: values } }];
  return found.length > 0 ? [brief("suspected-missing-code", write, { facts, remedies })] : [];
}
