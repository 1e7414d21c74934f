/** A codebook as cells that can be edited and given back. */
import { type CodebookEntry, type Field, FIELDS, type GivenEntry, HEADINGS } from "./types";

/** A blank is left to detection, so this word says that there is none. */
export const NONE = "none";

const inList = (text: string): string => (/[,;|"\n]|^none$/i.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** A field as its cell holds it: `1 = Never; 2 = Often`. Empty where there is nothing. */
export function fieldCell(entry: Omit<GivenEntry, "column">, field: Field): string | number {
  if (field === "missing") return (entry.missing ?? []).map((code) => inList(String(code))).join("; ");
  if (field === "answers") return (entry.answers ?? []).map((one) => `${one.value} = ${inList(one.label)}`).join("; ");
  return entry[field] ?? "";
}

/** All of an entry's evidence in a line. */
const evidenceText = ({ evidence }: CodebookEntry): string =>
  FIELDS.flatMap((field) => (evidence[field] ? `${HEADINGS[field]}: ${evidence[field].text}.` : [])).join(" ");

/** The headings and a row for each column, blank where it is open. Evidence is passed over when the cells are read back. */
export const codebookCells = (codebook: readonly CodebookEntry[]): (string | number)[][] => [
  [...Object.values(HEADINGS), "Evidence"],
  ...codebook.map((entry) => {
    const isDenied = (field: Field): boolean => entry.evidence[field]?.source === "user" && canBeNone(field);
    const cells = FIELDS.map((field) => {
      const cell = entry.evidence[field]?.isOpen ? "" : fieldCell(entry, field);
      return cell === "" && isDenied(field) ? NONE : cell;
    });
    return [entry.column, ...cells, evidenceText(entry)];
  }),
];

const canBeNone = (field: Field): boolean => field === "scale" || field === "missing";

/** The `codebook` option as rows of text, under only the headings that it uses. */
export function givenRows(entries: readonly GivenEntry[]): string[][] {
  const fields = FIELDS.filter((field) => entries.some((entry) => entry[field] !== undefined));
  const cellOf = (entry: GivenEntry, field: Field): string =>
    String(fieldCell(entry, field)) || (entry[field] !== undefined && canBeNone(field) ? NONE : "");
  return [
    ["Column", ...fields.map((field) => HEADINGS[field])],
    ...entries.map((entry) => [entry.column, ...fields.map((field) => cellOf(entry, field))]),
  ];
}
