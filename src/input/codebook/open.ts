/** What is still open in a codebook. It is not written out, since a codebook that is given back would settle it unread. */
import type { Column } from "../cases/table";
import { isBelow, type Stray } from "../check/strays";
import type { Field, Note } from "../types";
import { listed } from "../wording";

/** The fields that would answer a question. A scale, a range or labels vouch for a column too. */
const AS_ANSWERS: Field[] = ["answers", "lowest", "highest"];
const AS_ITEM: Field[] = ["use", "scale", ...AS_ANSWERS];
const ANSWERED_BY: Record<string, Field[]> = {
  "maybe-background": AS_ITEM,
  "maybe-total": AS_ITEM,
  "maybe-branch": AS_ITEM,
  "columns-set-aside": AS_ITEM,
  "labels-unread": AS_ITEM,
  "labels-alike": AS_ANSWERS,
  "label-numbers": AS_ANSWERS,
  "maybe-middle": AS_ANSWERS,
};

/** `strays` are the values that are suspected, and still analysed. */
export function markOpen(columns: Column[], questions: Note[], strays: Stray[]): void {
  const mark = ({ entry: { evidence } }: Column, field: Field, text?: string): void => {
    const own = evidence[field];
    if (own && own.source !== "user") evidence[field] = { ...own, text: text ?? own.text, isOpen: true };
  };
  for (const column of columns) {
    const { name, entry } = column;
    const fields = [
      ...(entry.finding && entry.use === "item" ? AS_ITEM : []),
      ...questions.flatMap(({ code, facts }) =>
        code in ANSWERED_BY && (facts!.columns as string[]).includes(name) ? ANSWERED_BY[code] : [],
      ),
    ];
    for (const field of fields) mark(column, field);
    const own = strays.filter((stray) => stray.column.place === column.place);
    for (const end of ["lowest", "highest"] as const) {
      const values = own.flatMap((stray) => (isBelow(stray) === (end === "lowest") ? stray.value : []));
      if (values.length > 0) mark(column, end, `in question: ${listed(values, 3)} may be no answer`);
    }
  }
}
