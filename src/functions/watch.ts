/**
 * The form of a formula for a range too large to pass as an argument. Excel has no parameter that passes a reference
 * without its values, and an address in text would follow neither a renamed sheet nor an inserted row. So `range` is
 * the data's first row, which gives the sheet, and the options end with `watch=$A$1/2801x25/checksum`, which Excel
 * works out from a real reference to all the cells. That reference makes an edit recalculate the formula, and the
 * checksum makes the call differ from the last, in case Excel reuses the result of equal arguments.
 */
import { parseAreas } from "../input/cells/address";
import type { Area } from "../input/cells/area";

const PLACE = 'ADDRESS(MIN(ROW(data)),MIN(COLUMN(data)))&"/"&ROWS(data)&"x"&COLUMNS(data)';

/** A row's cells as one text. Past the 32,767 characters that a text can hold, each cell gives its share of them. */
const ROW_TEXT =
  'LET(texts,IFERROR(INDEX(data,line,0)&"|","#"),IFERROR(CONCAT(texts),CONCAT(LEFT(texts,32767/COLUMNS(data)))))';

/**
 * The sum of a text's character codes, each with the weight of its place. Cubes modulo this prime differ for every
 * place, so any changed character and any swap of two changes the sum. UNICODE fails on half of an emoji, so it is
 * shown two places. No figure passes Excel's 15 digits.
 */
const WEIGHTED_SUM =
  "LET(place,SEQUENCE(LEN(chars)),SUM(IFERROR(UNICODE(MID(chars,place,2)),1)*MOD(place*place*place,32771)))";

/** A polynomial hash of the rows' sums. Calls of a LAMBDA are slow, so there is one a row, and the rest is array arithmetic. */
const CHECKSUM = `REDUCE(0,SEQUENCE(ROWS(data)),LAMBDA(hash,line,LET(chars,${ROW_TEXT},MOD(hash*65599+${WEIGHTED_SUM},2147483647))))`;

/** The expression that gives the `watch` option for a reference. */
export const watchExpression = (reference: string): string =>
  `LET(data,${reference},"watch="&${PLACE}&"/"&${CHECKSUM})`;

/** The area that options text watches, if any, and the text without that option. */
export function splitWatch(text: string): { area?: Area; rest: string } {
  const match = /watch=(\$[A-Z]+\$\d+)\/(\d+)x(\d+)\/\d+/.exec(text);
  if (!match) return { rest: text };
  const [option, corner, rows, columns] = match;
  const [first] = parseAreas(corner);
  return first
    ? { area: { ...first, rowCount: Number(rows), columnCount: Number(columns) }, rest: text.replace(option, "") }
    : { rest: text };
}
