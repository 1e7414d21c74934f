/** Reads a statistic's name as people write it: "alpha F1", "Cronbach's α of Calm", "loading(A1, 2)", "A1 KMO". */
import type { Analysis } from "../../analyze";
import { ScfaError } from "../../input/errors";
import { shortened, listed, quoted } from "../../input/wording";
import { type Statistic, STATISTICS, type Subject } from "./statistics";

/** A word without case or accents, and where it starts in its text. */
interface Word {
  folded: string;
  index: number;
}

/** One way to read a name: the statistics that some of its words spell, and the words left to say of what. */
interface Reading {
  statistics: Statistic[];
  rest: Word[];
}

const LINKS = new Set(["of", "on", "for", "and", "with", "between", "in", "the", "overall"]);
const KINDS = { variable: ["item", "variable"], factor: ["factor", "scale"], rank: ["number"] };
const GREEK: Record<string, string> = { α: "alpha", ω: "omega", χ: "chi", λ: "lambda", φ: "phi" };

const WORD = /[\p{L}\p{M}\p{N}]+/gu;

const wordsOf = (text: string): Word[] =>
  [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    folded: word
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase(),
    index,
  }));

const phraseOf = (words: Word[]): string => words.map(({ folded }) => folded).join(" ");

const keyOf = (words: Word[]): string =>
  phraseOf(words.filter(({ folded }) => !LINKS.has(folded)))
    .replaceAll(" ", "")
    .replace(/[αωχλφ]/g, (letter) => GREEK[letter]);

const BY_KEY = new Map<string, Statistic[]>();
for (const statistic of STATISTICS) {
  for (const key of new Set(statistic.names.map((name) => keyOf(wordsOf(name)))))
    BY_KEY.set(key, [...(BY_KEY.get(key) ?? []), statistic]);
}

/** No statistic's name has more words, its links included. */
const MOST_WORDS = 8;

/** The readings of a name, the longest statistic first. It may stand before or after what it is about. */
export function readingsOf(name: string): Reading[] {
  const words = wordsOf(name);
  const readings: Reading[] = [];
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    for (const [own, rest] of [
      [words.slice(0, count), words.slice(count)],
      [words.slice(-count), words.slice(0, -count)],
    ]) {
      const statistics = BY_KEY.get(keyOf(own));
      if (statistics) readings.push({ statistics, rest });
    }
  }
  if (readings.length > 0) return readings;
  throw new ScfaError(
    "unknown-statistic",
    `There is no statistic ${quoted(name)}. Use CFI, TLI, RMSEA, SRMR, chi-square, df, p, n, factors, KMO, alpha F1, ` +
      "omega F1, loading ITEM F1 or communality ITEM. Leave the second argument empty to list them all.",
  );
}

/** The statistic that a name means, with the places of its subjects. */
export function findStatistic(name: string, analysis: Analysis): { statistic: Statistic; places: number[] } {
  const readings = readingsOf(name);
  const place = (subject: Subject, words: Word[]) => placeOf(subject, words, name, analysis);
  for (const { statistics, rest } of readings) {
    const found = statistics.flatMap((statistic) => {
      const places = placesOf(statistic.about, rest, place);
      return places ? { statistic, places } : [];
    });
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const choices = found.map(({ statistic }) => usage(statistic)).join(" or ");
      throw new ScfaError("unknown-statistic", `${quoted(name)} fits both variables and factors. Write ${choices}.`);
    }
  }
  throw unknownSubject(name, readings[0].statistics, analysis);
}

function placesOf(
  about: Subject[],
  words: Word[],
  place: (subject: Subject, words: Word[]) => number,
): number[] | undefined {
  if (about.length === 0) return words.length === 0 ? [] : undefined;
  const cuts = words.slice(1).map((_, i) => [words.slice(0, i + 1), words.slice(i + 1)]);
  const ways = about.length === 1 ? [[words]] : [...cuts, ...cuts.map(([first, second]) => [second, first])];
  return ways.map((parts) => parts.map((part, i) => place(about[i], part))).find((places) => !places.includes(-1));
}

/** The place that some words name, or −1. Leading words such as "of item" count only where they are part of a name. */
function placeOf(subject: Subject, words: Word[], written: string, analysis: Analysis): number {
  if (words.length === 0) return -1;
  const { shortNames, variables, factorNames } = analysis;
  const text = phraseOf(words);
  const isAsWritten = (name: string) => written.startsWith(name, words[0].index - name.search(WORD));
  for (const names of { variable: [shortNames, variables], factor: [factorNames], rank: [] }[subject]) {
    const alike = names.filter((name) => phraseOf(wordsOf(name)) === text);
    // Q1.1 and Q1_1 are told apart only as they are written.
    const [meant] = alike.length > 1 ? alike.filter(isAsWritten).sort((a, b) => b.length - a.length) : alike;
    if (meant !== undefined) return names.indexOf(meant);
  }
  const count = { variable: 0, factor: factorNames.length, rank: variables.length }[subject];
  const number = Number((subject === "factor" ? /^(?:f|factor)? ?(\d+)$/ : /^(\d+)$/).exec(text)?.[1]);
  if (number >= 1 && number <= count) return number - 1;
  const isLink = LINKS.has(words[0].folded) || KINDS[subject].includes(words[0].folded);
  return isLink ? placeOf(subject, words.slice(1), written, analysis) : -1;
}

const PLACEHOLDERS = { variable: "ITEM", factor: "FACTOR", rank: "NUMBER" };

const usage = ({ names, about }: Statistic): string =>
  `"${[names[0], ...about.map((subject) => PLACEHOLDERS[subject])].join(" ")}"`;

function unknownSubject(name: string, statistics: Statistic[], { shortNames, factorNames }: Analysis): ScfaError {
  const subjects = statistics.flatMap(({ about }) => about);
  const factors = (most: number) =>
    factorNames.length > 0 ? `Factors: ${listed(factorNames, most)}.` : "No factor was found.";
  const write = (most: number) =>
    [
      `There is no ${quoted(name)}. Write ${statistics.map(usage).join(" or ")}.`,
      ...(subjects.includes("factor") ? [factors(most)] : []),
      ...(subjects.includes("variable") ? [`Items: ${listed(shortNames, most)}.`] : []),
      ...(subjects.includes("rank") ? [`Numbers go from 1 to ${shortNames.length}.`] : []),
    ].join(" ");
  return new ScfaError("unknown-statistic", shortened(write, 30));
}
