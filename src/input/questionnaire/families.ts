/** Which columns are named alike, as the items of one question or one scale are. */
import { partNames } from "../short-names";
import { LONGEST_LABEL } from "../limits";

/** A longer header is a question, whose numbers number nothing. */
const LONGEST_CODE = 24;

/** For each header, the stem or the prefix that it shares with another; null if it shares none. */
export function familiesOf(headers: readonly string[], wordings: readonly (string | null)[]): (string | null)[] {
  const [named, worded] = [headers, wordings.map((wording) => wording ?? "")].map(partNames);
  const keys = headers.map(
    (header, i) => named[i].stem || prefixOf(header) || worded[i].stem || stemOf(wordings[i] ?? header),
  );
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return keys.map((key) => (key && counts.get(key)! > 1 ? key : null));
}

/** "Q5_" of Q5_12, "dass" of dass2_A, "BFI" of "BFI3. I talk a lot", "#" of "3. I talk a lot", "bfi_" of bfi_talk. */
function prefixOf(header: string): string {
  const code = header.length <= LONGEST_CODE && header.split(" ").length <= 2 ? /^(.*?)\d+\D{0,3}$/.exec(header) : null;
  const numbered = code ?? /^(\p{L}{0,8}[_.]?)\d/u.exec(header);
  return numbered ? numbered[1] || "#" : (/^\p{L}+_(?=\p{L}+$)/u.exec(header)?.[0] ?? "");
}

/** The start of a short "Stem - item" or "Stem [item]". */
const stemOf = (text: string): string => /^(.+?)(?: - |\s?\[)/.exec(text.slice(0, LONGEST_LABEL))?.[1] ?? "";
