/** The codebook: a row for each column of raw data. All of it is plain JSON. */

export const USES = ["item", "id", "other"] as const;

export interface AnswerLabel {
  label: string;
  value: number;
}

/** What a codebook can say of a column. */
export interface EntryFields {
  /** Only items are analysed. An id names the people beside their scores. */
  use: (typeof USES)[number];
  /** The scale that the item belongs to. */
  scale: string | null;
  /** The ends of the answer scale, on which scores reverse an item. Null for a measurement. */
  lowest: number | null;
  highest: number | null;
  /** The numbers and words that stand for no answer. */
  missing: (number | string)[];
  /** From low to high. Spellings of one answer share its value. */
  answers: AnswerLabel[];
  /** The wording of the question. */
  label: string | null;
}

export type Field = keyof EntryFields;

/** A row of the `codebook` option. A field that is absent is left to detection, and a later row outranks an earlier. */
export interface GivenEntry extends Partial<EntryFields> {
  /** One column, or several as `items` names them: A1:A5 or A*. */
  column: string;
  /** The address of each cell that it was read from, for messages. */
  cells?: Partial<Record<Field | "column", string>>;
}

/** Why a field is as it is. The user outranks the file, and the file outranks detection. */
export interface Evidence {
  source: "user" | "file" | "detected";
  /** In a few words: "background", "shared with 11 other columns". */
  text: string;
  /** Set where a question or a doubt hangs on the field. It is then left to detection when the codebook is given back. */
  isOpen?: true;
}

/** A row of the result's codebook: what was used, and on what evidence. It can be given back as it is. */
export interface CodebookEntry extends EntryFields {
  /** The full name. */
  column: string;
  shortName: string;
  /** Of its sheet column; null where the data was turned. */
  letters: string | null;
  evidence: Partial<Record<Field, Evidence>>;
}

/** What a file says of one of its columns, as SPSS's dictionary does. */
export interface Declaration extends Partial<Pick<EntryFields, "missing" | "answers" | "label">> {
  /** The zero-based column in the cells. */
  index: number;
}

/** The headings of a codebook in cells, in order. */
export const HEADINGS: Record<Field | "column", string> = {
  column: "Column",
  use: "Use",
  scale: "Scale",
  lowest: "Lowest",
  highest: "Highest",
  missing: "Missing",
  answers: "Answers",
  label: "Label",
};

export const FIELDS = Object.keys(HEADINGS).slice(1) as Field[];
