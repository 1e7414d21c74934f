/** Raw data as named columns over the rows that hold cases. */
import { findWords, withAnswersMarked, type Words } from "../answers/words";
import { columnLetters } from "../cells/address";
import { countKinds, type Grid, type GridColumn, valuesIn } from "../cells/grid";
import { distinctNames } from "../names";
import { familiesOf } from "../questionnaire/families";
import { latestFor } from "../remember";
import { shortNamesOf } from "../short-names";
import type {
  AnswerLabel,
  CodebookEntry,
  Coding,
  FindingId,
  GivenEntry,
  Naming,
  Note,
  Settings,
  ValuesLeftOut,
} from "../types";
import { findBody } from "./body";
import { readHeadings } from "./headings";

/** A column over the rows that hold cases, as the cells have it. */
export interface CaseColumn {
  /** Its zero-based position among the table's columns. */
  place: number;
  name: string;
  shortName: string;
  /** As written; empty where there is none. */
  header: string;
  /** The question in a row under the names. */
  wording: string | null;
  /** The stem or prefix that its name shares with others. */
  family: string | null;
  source: GridColumn;
  /** By `Kind`. */
  counts: number[];
  /** One a case; NaN is missing. */
  values: Float64Array;
  words: Words | null;
}

/** A codebook's entry while it is drawn up, with what only the reading needs to know. */
export interface Draft extends CodebookEntry {
  /** The rows of the `codebook` option that name it, the last first. */
  rows: GivenEntry[];
  /** Whether `items` names it, or names only others. */
  isPicked: boolean;
  isPassedOver: boolean;
  /** The labels that the user gave a value one by one. */
  singles: AnswerLabel[];
  /** Those of `missing` that the data check found. */
  offScale: number[];
  /** Set where its answers are in words. It is lone if few columns share its labels. */
  coding: { source: Coding["source"]; isLone: boolean } | null;
  /** What the data check plainly found it to be. */
  finding?: FindingId;
  /** Why the data check left it out. */
  reason?: string;
}

/** A column with its entry applied. */
export interface Column extends CaseColumn {
  entry: Draft;
  /** The same for entries that give the same values. */
  stamp: string;
  /** The values that were made missing. */
  blanked: { reason: ValuesLeftOut["reason"]; value: number | string; count: number }[];
}

export interface Table {
  grid: Grid;
  rows: Int32Array;
  headerRow: number | null;
  columns: CaseColumn[];
  naming: Naming;
  notes: Note[];
}

const latestTable = latestFor<Grid, Table>();

export const readTable = (grid: Grid, { headers }: Settings): Table =>
  latestTable(grid, headers, () => tableOf(grid, { headers }));

function tableOf(grid: Grid, settings: Pick<Settings, "headers">): Table {
  const words = findWords(grid);
  const body = findBody(withAnswersMarked(grid, words), settings);
  const { rows, headerRow } = body;
  const filled = grid.columns.filter(
    ({ kinds }) => (headerRow !== null && kinds[headerRow]) || rows.some((row) => kinds[row]),
  );
  const { headers, wordings, notes: headingNotes } = readHeadings(grid, filled, body);
  const { names, notes: nameNotes } = distinctNames(headers);
  const shortNames = shortNamesOf(names);
  const families = familiesOf(headers, wordings);
  const columns = filled.map((source, place) => ({
    place,
    name: names[place],
    shortName: shortNames[place],
    header: headers[place],
    wording: wordings[place],
    family: families[place],
    source,
    counts: countKinds(source, rows),
    values: valuesIn(source, rows),
    words: words.get(source) ?? null,
  }));
  const letters = filled.map(({ index }) => columnLetters(grid.origin.columns?.[index] ?? grid.origin.column + index));
  return {
    grid,
    rows,
    headerRow,
    columns,
    naming: { names, shortNames, letters },
    notes: [...headingNotes, ...body.notes, ...nameNotes],
  };
}
