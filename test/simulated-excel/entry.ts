import { invalid } from "./faults";

const ERRORS = ["#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#NAME?", "#REF!", "#NULL!"];
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const THIS_YEAR = 2026;

export const serialOf = (date) => date.getTime() / 86_400_000 + 25_569;

/** What Excel makes of a value assigned to a cell: `{ value, format? }` or `{ formula }`. Text is read as if typed in the US. */
export function readEntry(entry) {
  if (typeof entry === "object") invalid("A cell takes text, a number or a logical.");
  if (typeof entry !== "string") return { value: entry };
  if (entry.replace(/^'/, "").length > 32_767) invalid("A cell holds at most 32,767 characters.");
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  const text = entry.trim();
  const number = /^[+-]?\$?(\d[\d,]*\.?\d*|\.\d+)(e[+-]?\d+)?(%?)$/i.exec(text);
  if (number) return { value: Number(text.replace(/[$,%]/g, "")) / (number[3] ? 100 : 1) };
  if (/^[=+\-@]./s.test(entry)) return { formula: entry.startsWith("=") ? entry : `=${entry}` };
  if (/^(true|false)$/i.test(text)) return { value: /true/i.test(text) };
  if (ERRORS.includes(text.toUpperCase())) return { value: { code: text.toUpperCase() } };
  return readDate(text) ?? { value: entry };
}

function readDate(text) {
  const time = /^(\d{1,2}):(\d\d)$/.exec(text);
  if (time) return { value: (Number(time[1]) * 60 + Number(time[2])) / 1440, format: "h:mm" };
  const named = /^([a-z]{3})[a-z]*[ -]?(\d{1,2})$/i.exec(text);
  const numeric = /^(?:(\d{4})-)?(\d{1,2})[-/](\d{1,2})(?:[-/](\d{4}))?$/.exec(text);
  const month = named ? MONTHS.indexOf(named[1].toLowerCase()) : Number(numeric?.[2]) - 1;
  const day = Number(named?.[2] ?? numeric?.[3]);
  if (!(month >= 0 && month < 12 && day >= 1 && day <= 31)) return null;
  const year = Number(numeric?.[1] ?? numeric?.[4] ?? THIS_YEAR);
  return { value: serialOf(new Date(Date.UTC(year, month, day))), format: "d-mmm" };
}

export function checkSheetName(name) {
  const isValid = /^[^:\\/?*[\]]{1,31}$/.test(name) && !/^'|'$/.test(name) && name.toLowerCase() !== "history";
  if (!isValid) invalid(`"${name}" cannot be the name of a sheet.`);
}
