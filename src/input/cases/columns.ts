/** Which columns of raw data cannot be variables, or hardly are. */
import { type Profile, profileOf } from "../../stats/moments";
import { hasValue, isWord, Kind } from "../cells/cell";
import { countWhere } from "../cells/grid";
import { OWN_SCORE } from "../own-score";
import { MOST_POINTS } from "../check/ranges";
import { isContactName, isRespondentName } from "./roles";
import type { Column, Table } from "./table";
import { LEAST_VARIABLES } from "../limits";

export interface Flaw {
  /** Why the column is left out; null if nothing is wrong with it. */
  reason: string | null;
  /** Whether the include option would make it a variable. */
  usable: boolean;
}

const ID_NAME =
  /(^|[^a-z])(id|ids|row ?names?)$|^[^a-z]*index$|^(id|nr|no|num|#|row|case|obs|subj(ect)?|participant|respondent|person|record)([^a-z]*(id|no|nr|num|number|index))?[^a-z0-9]*$/i;
const DATE_NAME = /(^|[^a-z])(date|datum|fecha|timestamp|dob|birthday)([^a-z]|$)/i;
const TIME_NAME = /(^|[^a-z])(time|day|start(ed)?|end(ed)?|created|modified|submitted|completed)([^a-z]|$)/i;
/** What Qualtrics, LimeSurvey and SPSS record beside the answers. Plain words count only in a recognised export. */
const EXPORT_MARK = /^(response ?id|start ?date|submitdate)$/i;
const EXPORT_FIELD = /^(status|response type|progress|finished|lastpage|seed|external ?(data )?reference)$/i;
const RECORD_FIELD =
  /^(duration \(in seconds\)|location ?(latitude|longitude|accuracy)|filter_\$|Q_(recaptcha|relevantid)\w+)$|_(first click|last click|page submit|click count)$/i;
/** A formula gets dates as serial numbers: those from 2000 to 2040, of which a study spans at most four years. */
const [FIRST_DAY, LAST_DAY, STUDY_DAYS] = [36526, 51136, 1500];
/** Under a header that says "date", a serial number is past 1927. */
const EARLIEST_DAY = 10_000;
/** With a smaller share of the rows, numbers among words are comments, and numbers under no header are side sums. */
const [FEW_NUMBERS, FEW_CELLS] = [0.2, 0.1];
/** So many cells show what a column holds. */
const SAMPLE = 200;
/** So many whole numbers do not rise, or all differ within a range of their own count, by chance. */
const [LEAST_RISING, LEAST_SHUFFLED] = [6, 10];
/** Case numbers have gaps where people were removed, and then span up to so many times their count. */
const [RISING_SPAN, SHUFFLED_SPAN] = [3, 1.2];

export function columnFlaws(table: Table, columns: Column[]): Flaw[] {
  const { rows } = table;
  const names = columns.map(({ name }) => name);
  const isExport = names.some((name) => EXPORT_MARK.test(name));
  const profiles = columns.map(({ values }) => profileOf(values));
  const suspicions = columns.map((column, i) => suspicionOf(column, profiles[i], i === 0));
  // What most numeric columns share, such as being ranks, is how the variables are and marks none of them.
  const numericCount = profiles.filter(({ count }) => count > 0).length;
  const isUsual = (reason: string): boolean =>
    suspicions.filter((other) => other?.reason === reason && !other.named).length * 2 >= numericCount;

  return columns.map((column, i) => {
    const { name, counts } = column;
    const { count, min, max } = profiles[i];

    const sameness = count === 0 ? "empty" : min === max && rows.length > 2 ? "constant" : null;
    const flaw = countWhere(counts, isWord) > 0 ? textReason(table, column) : sameness;
    const isRecord = RECORD_FIELD.test(name) || (isExport && EXPORT_FIELD.test(name));
    const suspicion = suspicions[i] && (suspicions[i].named || !isUsual(suspicions[i].reason)) ? suspicions[i] : null;
    // A few figures worked out beside the data have no header.
    const isAside = column.header === "" && count < FEW_CELLS * rows.length;
    const kind = OWN_SCORE.test(name) ? "scores" : isRecord ? "survey record" : isAside ? "nearly empty" : null;
    return { reason: flaw ?? kind ?? suspicion?.reason ?? null, usable: flaw === null };
  });
}

/** Null for a column of numbers, even with a stray word, which is refused by its cell later. */
function textReason({ grid, rows }: Table, { source, counts, entry }: Column): string | null {
  if (entry.coding) return null;
  const [numbers, words] = [countWhere(counts, hasValue), countWhere(counts, isWord)];

  const wordRows: number[] = [];
  for (let i = 0; i < rows.length && wordRows.length < SAMPLE; i++)
    if (isWord(source.kinds[rows[i]])) wordRows.push(rows[i]);
  const texts = wordRows.map((row) => grid.text(row, source));
  const ticksSeveral = counts[Kind.Comma] > 0 && texts.every((text) => /^\d+(,\d+)+$/.test(text));
  if (numbers >= words && numbers >= FEW_NUMBERS * rows.length && !ticksSeveral) return null;
  return counts[Kind.Date] * 2 > words ? "dates" : "text";
}

/** Why numbers seem to be no measurement, and whether the header says so too. */
function suspicionOf(
  { header, values }: Column,
  { count, min, max, wholes, rising }: Profile,
  isFirst: boolean,
): { reason: string; named: boolean } | null {
  if (count === 0) return null;
  const words = header.replace(/([a-z])([A-Z])/g, "$1 $2");
  const recent = min >= FIRST_DAY && max < LAST_DAY;
  if ((DATE_NAME.test(words) && max >= EARLIEST_DAY) || (TIME_NAME.test(words) && recent)) {
    return { reason: "dates", named: true };
  }
  const whole = wholes === count;
  if (recent && max - min < STUDY_DAYS && (whole || rising)) return { reason: "dates", named: false };
  if (!whole || count <= LEAST_VARIABLES) return null;
  const reason = "identifier";
  if (ID_NAME.test(words) && new Set(values).size > Math.min(MOST_POINTS, count / 2)) return { reason, named: true };
  const dense = max - min < RISING_SPAN * count;
  if (rising && count >= LEAST_RISING && (isFirst || dense)) return { reason, named: false };
  const shuffled =
    count >= LEAST_SHUFFLED &&
    max - min >= count - 1 &&
    max - min < SHUFFLED_SPAN * count &&
    new Set(values).size === count;
  return shuffled ? { reason, named: false } : null;
}

/** A code that tells people apart. Names, addresses and phone numbers do too, but must not be copied beside the scores. */
const CODE = /^(?![+(])(?!0\d[\d/-]{8,}$|\d{3}-\d{3}-\d{4}$)(?!(\d+\.){3}\d+$)(\p{L}+ )?[^\s@]*\d[^\s@]*$/u;

/** The first column left out that is named as an identifier and has many different codes, or else that counts the rows. */
export function identifierOf({ grid, rows }: Table, columns: Column[]): Column | undefined {
  if (columns.some(({ entry }) => entry.use === "id")) return undefined;
  const sample = rows.subarray(0, SAMPLE);
  const codes = columns.filter((column) => {
    const { use, rows: given, evidence } = column.entry;
    const isNamed = isRespondentName(column) || evidence.use?.text === "identifier";
    if (use === "item" || given.some((row) => row.use) || !isNamed || isContactName(column)) return false;
    const texts = Array.from(sample, (row) => grid.text(row, column.source)).filter(Boolean);
    return new Set(texts).size * 2 >= sample.length && texts.every((text) => CODE.test(text));
  });
  return codes.find(isRespondentName) ?? codes[0];
}
