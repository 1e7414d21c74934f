import { oneLine } from "../../input/wording";

/** Excel allows 31 characters, and a number may have to follow. */
const LONGEST = 28;

/** A user's text without what Excel forbids in a sheet's name, cut to `most` characters. */
function fitName(text: string, most: number): string {
  const allowed = oneLine(text.replace(/[:\\/?*[\]]/g, " ")).replace(/^[' ]+|[' ]+$/g, "");
  return allowed.length <= most ? allowed : `${allowed.slice(0, most - 1).replace(/[\ud800-\udbff ]$/, "")}…`;
}

/** Any text, such as a file's name, as the name of a sheet. Excel keeps "History" for itself. */
export const asSheetName = (text: string) =>
  fitName(text, LONGEST).replace(/^(history)?$/i, (name) => `${name} Data`.trim());

/** `Loadings (Run 2)`, for the run "Run 2: 5 factors, 24 items". */
export const nameInRun = (part: string, run: string) =>
  `${part} (${fitName(/^Run \d+(?=:)/.exec(run)?.[0] ?? run, LONGEST - part.length - 3)})`;

export const numbered = (name: string, number: number) => (number === 1 ? name : `${name} ${number}`);

/** The first number under which none of the names is taken. Sheets share it, so that it is plain which belong together. */
export function firstFreeNumber(names: string[], others: { name: string }[]): number {
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  let number = 1;
  while (names.some((name) => taken.has(numbered(name, number).toLowerCase()))) number++;
  return number;
}
