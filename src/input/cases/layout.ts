/** Raw data: cells → a table → a proposed codebook → the variables and cases. */
import { answerNotes, codingsOf, unknownLabelsError } from "../answers/notes";
import { hasValue } from "../cells/cell";
import { countWhere, type Grid, pick } from "../cells/grid";
import { namesOf, spelt } from "../check/questions";
import { isGiven } from "../codebook/given";
import { proposeCodebook, type Proposed } from "../codebook/propose";
import { correlateCases } from "../correlations/correlate";
import { treatSkew } from "../correlations/skew";
import { attempt, ScfaError } from "../errors";
import { checkColumns, EXCLUDED, type Layout, leftOutNotes } from "../layout";
import { factorsWithCases } from "../sample-size";
import type { Dataset, Settings } from "../types";
import { counted } from "../wording";
import { mergeAnswerColumns } from "./answer-columns";
import { turnColumns, type Turned, turnLongTable } from "./long";
import { blankedNotes, keptCases, missingNotes } from "./missing";
import { checkNoWords, settleNumbers } from "./numbers";
import { type Trial, withRemedies } from "./remedies";
import { entryOf, identifiers, reasonOf, screeningOf } from "./screening";
import { type Column, readTable, type Table } from "./table";
import { LEAST_VARIABLES } from "../limits";

/** A table, and where it lies in the cells. */
interface Source {
  grid: Grid;
  table: Table;
  headerRow: number | null;
  turned: Turned | null;
}

/** Enough for every check, and fast. */
const QUICK = { correlation: "pearson", transform: "none" } as const;

/** Takes the cells for raw data. With `works`, a refusal offers the remedies that pass that trial. */
export function casesLayout(grid: Grid, given: Settings, works?: Trial): Layout {
  const merged = mergeAnswerColumns(grid, given);
  const byColumns = given.shape === "columns" ? turnColumns(grid, given) : null;
  const plain = byColumns?.table ?? readTable(merged.grid, given);
  const asWritten = { ...plain, notes: [...merged.notes, ...plain.notes] };
  const turned = byColumns ?? turnLongTable(asWritten, given);
  const { table, settings } = turned ?? { table: asWritten, settings: given };
  const source = { grid, table, headerRow: byColumns ? null : asWritten.headerRow, turned };
  const proposed = unstopped(source, settings);
  return {
    kind: "cases",
    columns: choicesOf(proposed),
    rowCount: table.rows.length,
    questionnaire: {
      findings: proposed.findings.map(({ finding }) => finding),
      blocks: proposed.blocks,
      codebook: proposed.columns.map(entryOf),
      questions: proposed.questions,
      codings: codingsOf(proposed.variables).map(({ coding }) => coding),
      unknownAnswers: proposed.labels.unknown.map(({ labels, counts, columns }) => ({ labels, counts, columns })),
    },
    read(manner) {
      const read = attempt(() => readCases(source, proposed, manner?.quick ? { ...settings, ...QUICK } : settings));
      if (read instanceof ScfaError) throw works ? withRemedies(read, table, proposed, settings, works) : read;
      return read;
    },
  };
}

/** A column that is no item stops nothing: as few as will do are set aside, unless there are too few people to tell. */
function unstopped(source: Source, settings: Settings): Proposed {
  const { table } = source;
  const runs = (one: Proposed): boolean =>
    !(attempt(() => readCases(source, one, { ...settings, ...QUICK })) instanceof ScfaError);
  const proposed = proposeCodebook(table, settings);
  const { suspected, labels } = proposed;
  if (suspected.length === 0 || labels.unknown.length > 0 || runs(proposed)) return proposed;
  const without = (places: number[]): Proposed | null => {
    const other = proposeCodebook(table, settings, places);
    return 2 * other.variables.length < table.rows.length && runs(other) ? other : null;
  };
  const withoutAny = without(suspected.flat());
  if (!withoutAny || suspected.length === 1) return withoutAny ?? proposed;
  return suspected.reduce<Proposed | null>((found, places) => found ?? without(places), null) ?? withoutAny;
}

const choicesOf = ({ columns, usable }: Proposed): Layout["columns"] =>
  columns.map(({ name, shortName, entry, place }) => ({
    name,
    shortName,
    used: entry.use === "item",
    reason: reasonOf(entry),
    usable: usable[place],
  }));

/** Listwise unless the option says otherwise, or too few cases are complete while pairs have enough. */
function readCases(source: Source, proposed: Proposed, settings: Settings): Dataset {
  const { variables, labels } = proposed;
  const unread = labels.unknown.flatMap(({ columns }) => columns);
  const numeric = variables.filter(({ name, counts }) => countWhere(counts, hasValue) > 0 && !unread.includes(name));
  if (labels.unknown.length > 0) throw unknownLabelsError(labels.unknown, source.table, numeric.length);
  checkNoWords(source.table, variables);
  checkColumns(choicesOf(proposed), source.table.rows.length);
  const first = attempt(() => correlate(source, proposed, settings, settings.missing ?? "listwise"));
  if (!(first instanceof ScfaError)) return first;
  const second =
    !settings.missing &&
    first.code === "too-few-cases" &&
    attempt(() => correlate(source, proposed, settings, "pairwise"));
  if (!second || (second instanceof ScfaError && second.code !== "invalid-n")) throw first;
  if (second instanceof ScfaError) throw second;
  return second;
}

function correlate(
  { grid, table, headerRow, turned }: Source,
  proposed: Proposed,
  settings: Settings,
  missing: Dataset["missing"],
): Dataset {
  const { people, findings, questions } = proposed;
  const { dropped } = people;
  const { variables, notes: numberNotes } = settleNumbers(table, proposed.variables, settings);
  const shortNames = variables.map(({ shortName }) => shortName);
  const rows = turned ? table.rows.map((row) => turned.sourceRows[row]) : table.rows;
  const kept = keptCases(variables, dropped, missing);
  const gaps = missingNotes(variables, { dropped, kept: kept.length }, table.naming, {
    missing,
    asked: settings.missing,
  });
  const asked = factorsWithCases(settings, { variables: variables.length, cases: kept.length, rows: rows.length });
  const raw = variables.map(({ values }) => (kept.length === rows.length ? values : pick(values, kept)));
  checkVaried(variables, raw, table);
  const skew = treatSkew(shortNames, raw, settings);
  const undropped = settings.correlation === "auto" ? withDroppedItems(proposed, missing) : undefined;
  const { notes, ...correlated } = correlateCases(shortNames, skew.columns, raw, { ...settings, missing }, undropped);
  const everyone = { columns: variables.map(({ values }) => values), rows, dropped, id: identifiers(table, proposed) };
  const place = turned?.format === "columns" ? table.grid : grid;
  const screening = screeningOf(table, { ...proposed, variables }, kept.length, turned);
  return {
    kind: "cases",
    variables: variables.map(({ name }) => name),
    columns: table.naming,
    n: kept.length,
    ...correlated,
    missing,
    cases: {
      inputRowCount: place.height,
      headerRow,
      origin: place.origin,
      columns: skew.columns,
      rows: kept.map((i) => rows[i]),
      everyone,
    },
    factors: asked.factors,
    reading: { shortNames, screening, codebook: proposed.columns.map(entryOf), questions },
    doubts: [...findings.flatMap(({ note, isDoubt }) => (isDoubt ? note : [])), ...questions, ...gaps.doubts],
    notes: [
      ...table.notes,
      ...leftOutNotes(choicesOf(proposed)),
      ...answerNotes(variables, proposed.labels.unusedSets),
      ...findings.flatMap(({ note, isDoubt }) => (isDoubt ? [] : note)),
      ...people.notes,
      ...blankedNotes(variables),
      ...numberNotes,
      ...proposed.codeNotes,
      ...gaps.notes,
      ...asked.notes,
      ...skew.notes,
      ...notes,
    ],
  };
}

/** The variables with the items of their scales that the user left out, which still help to choose the correlation. */
function withDroppedItems({ columns, variables, usable, people }: Proposed, missing: Dataset["missing"]) {
  const isLike = ({ entry }: Column, { entry: other }: Column): boolean =>
    entry.lowest !== null && entry.lowest === other.lowest && entry.highest === other.highest;
  const all = columns.filter(
    (column) =>
      variables.includes(column) ||
      (usable[column.place] &&
        reasonOf(column.entry) === EXCLUDED &&
        !column.entry.isPassedOver &&
        variables.some((other) => isLike(column, other))),
  );
  if (all.length === variables.length) return undefined;
  const kept = keptCases(all, people.dropped, missing);
  return all.map(({ values }) => (kept.length > all.length ? pick(values, kept) : values));
}

/** A column can be constant here though it was not left out: if included, or once incomplete cases are dropped. */
function checkVaried(variables: Column[], columns: Float64Array[], table: Table): void {
  const flat = variables.filter((_, i) => {
    const first = columns[i].find((value) => !Number.isNaN(value))!;
    return !columns[i].some((value) => value < first || value > first);
  });
  if (flat.length === 0) return;
  const isAsked = flat.some(({ entry }) => isGiven(entry, "use"));
  const canExclude = variables.length - flat.length >= LEAST_VARIABLES;
  const write = (most: number): string =>
    `${namesOf(flat, most)} ${flat.length > 1 ? "do" : "does"} not vary among the ${counted(columns[0].length, "case")} ` +
    `used, so no correlation exists.${canExclude ? "" : " Select more cases or variables."}`;
  const remedy = { purpose: `leave ${flat.length > 1 ? "them" : "it"} out`, options: { exclude: spelt(flat, table) } };
  throw new ScfaError("constant-variable", write, {
    facts: { columns: flat.map(({ name }) => name), cases: columns[0].length },
    remedies: canExclude ? [{ ...remedy, ...(isAsked && { unset: ["include"] }) }] : [],
  });
}
