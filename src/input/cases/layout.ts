import { profileOf } from "../../stats/moments";
import { answerNotes, codingsOf, unreadDoubts } from "../answers/notes";
import { unknownLabelsError } from "../answers/refusal";
import { hasValue } from "../cells/cell";
import { countWhere, type Grid, pick } from "../cells/grid";
import { correlateCases } from "../correlations/correlate";
import { treatSkew } from "../correlations/skew";
import { ScfaError } from "../errors";
import { checkColumns, type Layout, leftOutNotes } from "../layout";
import { chosenColumns } from "../names";
import { type Naming, optionFor } from "../naming";
import { factorsWithCases } from "../sample-size";
import type { Cases, Dataset, Settings } from "../types";
import { counted, shortened, listedNames } from "../wording";
import { mergeAnswerColumns } from "./answer-columns";
import { type Turned, turnLongTable } from "./long";
import { blankedNotes, keptCases, missingNotes, suspectedCodeNotes } from "./missing";
import { checkNoWords, settleNumbers } from "./numbers";
import { type Trial, withRemedies } from "./remedies";
import { screen, type Screened } from "./screen";
import { codebookOf, identifiers, screeningOf } from "./screening";
import { type CaseColumn, readTable, type Table } from "./table";

/** Where the table's rows lie in the cells. */
interface Placement extends Pick<Cases, "inputRowCount" | "headerRow" | "origin"> {
  rows: Int32Array;
  turned: Turned | null;
}

/** Takes the cells for raw data. With `works`, a refusal offers the remedies that pass that trial. */
export function casesLayout(grid: Grid, given: Settings, works?: Trial): Layout {
  const merged = mergeAnswerColumns(grid, given);
  const asWritten = readTable(merged.grid, given);
  asWritten.notes.unshift(...merged.notes);
  const turned = turnLongTable(asWritten, given);
  const { table, settings } = turned ?? { table: asWritten, settings: given };
  const placement = {
    rows: turned ? table.rows.map((row) => turned.sourceRows[row]) : table.rows,
    turned,
    inputRowCount: grid.height,
    headerRow: asWritten.headerRow,
    origin: grid.origin,
  };
  const screened = screen(table, settings);
  const { choices, findings, blocks, answers, variables } = screened;
  return {
    kind: "cases",
    columns: choices,
    rowCount: table.rows.length,
    questionnaire: {
      findings,
      blocks,
      codebook: codebookOf(table, screened),
      questions: [],
      codings: codingsOf(answers, variables).map(({ coding }) => coding),
      unknownAnswers: answers.unknown.map(({ labels, counts, columns }) => ({ labels, counts, columns })),
    },
    read(manner) {
      if (answers.unknown.length > 0)
        throw unknownLabelsError(
          answers.unknown,
          table,
          variables.filter(({ counts }) => countWhere(counts, hasValue) > 0).length,
        );
      checkNoWords(table, variables);
      try {
        checkColumns(choices, table.rows.length);
        const plain = { ...settings, correlation: "pearson", transform: "none" } as const;
        return readCases(table, screened, placement, manner?.quick ? plain : settings);
      } catch (error) {
        throw works && error instanceof ScfaError ? withRemedies(error, table, screened, settings, works) : error;
      }
    },
  };
}

function readCases(table: Table, screened: Screened, placement: Placement, settings: Settings): Dataset {
  const { variables, dropped, answers } = screened;
  const { rows, turned, ...place } = placement;
  const shortNames = variables.map(({ shortName }) => shortName);
  const numberNotes = settleNumbers(table.grid, table.rows, variables, settings);
  const kept = keptCases(variables, dropped, settings);
  const stayed = new Int32Array(rows.length).map((_, i) => i).filter((i) => !dropped[i]);
  const present =
    stayed.length < rows.length
      ? variables.map((column) => ({ ...column, values: pick(column.values, stayed) }))
      : variables;
  const gapNotes = [...suspectedCodeNotes(present), ...missingNotes(present, kept.length, table.naming, settings)];
  const asked = factorsWithCases(settings, { variables: variables.length, cases: kept.length, rows: rows.length });
  const raw = variables.map(({ values }) => (kept.length === rows.length ? values : pick(values, kept)));
  checkVaried(variables, raw, table.naming, settings);
  const skew = treatSkew(shortNames, raw, settings);
  const { notes, ...correlated } = correlateCases(shortNames, skew.columns, raw, settings);
  const everyone = { columns: variables.map(({ values }) => values), rows, dropped, id: identifiers(table, screened) };
  return {
    kind: "cases",
    variables: variables.map(({ name }) => name),
    columns: table.naming,
    n: kept.length,
    ...correlated,
    cases: { ...place, columns: skew.columns, rows: kept.map((i) => rows[i]), everyone },
    factors: asked.factors,
    reading: {
      shortNames,
      screening: screeningOf(table, screened, kept.length, turned, settings),
      codebook: codebookOf(table, screened),
      questions: [],
    },
    missing: settings.missing,
    doubts: [...screened.doubts, ...unreadDoubts(answers, variables, table.rows)],
    notes: [
      ...table.notes,
      ...leftOutNotes(screened.choices),
      ...answerNotes(answers, variables),
      ...screened.notes,
      ...blankedNotes(variables, settings),
      ...numberNotes,
      ...gapNotes,
      ...asked.notes,
      ...skew.notes,
      ...notes,
    ],
  };
}

/** A column can be constant here though it was not left out: if included, or once incomplete cases are dropped. */
function checkVaried(variables: CaseColumn[], columns: Float64Array[], naming: Naming, settings: Settings): void {
  const flat = variables.filter((_, i) => {
    const { min, max } = profileOf(columns[i]);
    return !(min < max);
  });
  if (flat.length === 0) return;
  const [names, places] = [flat.map(({ shortName }) => shortName), flat.map(({ place }) => place)];
  const { include } = chosenColumns(naming, settings);
  const remedy = places.some((place) => include.has(place))
    ? `Take ${flat.length > 1 ? "them" : "it"} out of include.`
    : variables.length - flat.length >= 3
      ? `Set ${optionFor("exclude", naming, places)}.`
      : "Select more cases or variables.";
  const write = (most: number): string =>
    `${listedNames(names, most)} ${flat.length > 1 ? "do" : "does"} not vary among the ` +
    `${counted(columns[0].length, "case")} used, so no correlation exists. ${remedy}`;
  throw new ScfaError("constant-variable", shortened(write));
}
