/** What one answer label means in a language. */
import { once } from "../../stats/once";
import { fold, listOf } from "../languages/fold";
import { type Degree, FREQUENCIES, type Language, type Phrases, QUALITIES } from "../languages/language";
import { LANGUAGES } from "../languages/languages";
import { remembering } from "../remember";
import { LONGEST_LABEL } from "../limits";

/** The place of each degree on one line, with the neutral answer at 0. A negation mirrors it. */
export const STRENGTH: Record<Degree | "not" | "neutral" | "plain", number> = {
  notAtAll: -10,
  not: -4,
  barely: -1.5,
  notVery: -0.5,
  neutral: 0,
  slightly: 1,
  somewhat: 2,
  moderately: 3,
  plain: 4,
  quite: 5,
  mostly: 6,
  very: 7,
  veryMuch: 8,
  extremely: 9,
  completely: 10,
};

/** A label's place on a ladder of answers. */
export interface Rung {
  rank: number;
  /** The words that put it there. Two labels of one rank are one answer only if these are the same. */
  words: string;
  /** True where the label names the far side, as "disagree" does and "not at all" does not. */
  opposed?: boolean;
}

export type Ladder = "frequency" | "quality" | "degree";

/** A language, ready for look-up by folded label. */
export interface Lexicon {
  ladders: Record<Ladder, (key: string) => Rung | undefined>;
  scales: Map<string, number>[];
}

const keysOf = (phrases?: Phrases): string[] => listOf(phrases).map(fold);
const framesOf = (phrases: Phrases): string[][] => listOf(phrases).map((phrase) => phrase.split("*").map(fold));
const inAnyLanguage = (topic: "neutral" | "unsure" | "noAnswer" | "inapplicable"): (() => Set<string>) =>
  once(() => new Set(LANGUAGES.flatMap((language) => keysOf(language[topic]))));

// Forms are often translated but for these.
const [neutrals, unsures, noAnswers] = (["neutral", "unsure", "noAnswer"] as const).map(inAnyLanguage);
const inapplicables = inAnyLanguage("inapplicable");
/** What those phrases negate. */
const APPLIES = /appl[yi]|relevant|tr[ei]ff/;

/** Stands for a word that no language here knows, so that its degrees can still be read. */
export const ANY_POLE = "¤¤";

export const lexicons = LANGUAGES.map((language) => once(() => lexiconOf(language)));

function lexiconOf(language: Language): Lexicon {
  const padding = ["", ...keysOf(language.padding)];
  const poles = [...framesOf(language.poles), [ANY_POLE]];
  const opposites = framesOf(language.opposites);
  const neither = framesOf(language.neither);
  const degrees = degreesOf(language);

  const isNeutral = (key: string): boolean =>
    neutrals().has(key) ||
    (neither.some(([first, second]) => key.startsWith(first) && key.includes(second, first.length + 2)) &&
      poles.some((pole) => key.includes(pole.at(-1)!) && pole.join("").length > 1));
  const bare = (key: string): string[] => {
    const starts = padding.filter((word) => key.startsWith(word)).map((word) => key.slice(word.length));
    return starts.flatMap((rest) =>
      padding.filter((word) => rest.endsWith(word)).map((word) => rest.slice(0, rest.length - word.length)),
    );
  };
  /** The first rung of a table that is left of the label once one of the frames is taken out. */
  const beside = (key: string, frames: string[][], table: Map<string, Rung>): Rung | undefined =>
    bare(key).flatMap((text) => frames.flatMap((frame) => table.get(without(text, frame)) ?? []))[0];
  const ladder = <Name extends string>(
    names: readonly Name[],
    phrases: Partial<Record<Name, Phrases>>,
    middle: Name,
  ) => {
    const table = new Map(
      names.flatMap((name, rank) => keysOf(phrases[name]).map((words) => [words, { rank, words }])),
    );
    // "Often true" is "often", but "very good" is no quality of being good.
    const frames = middle === "fair" ? [[""]] : [[""], ...poles];
    return (key: string): Rung | undefined =>
      beside(key, frames, table) ?? (isNeutral(key) ? { rank: names.indexOf(middle), words: "" } : undefined);
  };
  return {
    ladders: {
      frequency: ladder(FREQUENCIES, language.frequency, "sometimes"),
      quality: ladder(QUALITIES, language.quality, "fair"),
      degree(key) {
        if (neutrals().has(key)) return { rank: 0, words: "" };
        const opposite = beside(key, opposites, degrees);
        if (opposite && !opposite.opposed) return { ...opposite, rank: -Math.abs(opposite.rank), opposed: true };
        const alone = bare(key).flatMap((text) => (text && degrees.get(text)) || [])[0];
        return alone ?? beside(key, poles, degrees) ?? (isNeutral(key) ? { rank: 0, words: "" } : undefined);
      },
    },
    scales: language.scales.map(
      (scale) =>
        new Map(listOf(scale).flatMap((answer, place) => answer.split("|").map((text) => [fold(text), place]))),
    ),
  };
}

/** Every degree, also with a negation after it, by its folded words. */
function degreesOf(language: Language): Map<string, Rung> {
  const listed = Object.entries(language.degrees).flatMap(([degree, phrases]) =>
    keysOf(phrases).map((words): Rung => ({ rank: STRENGTH[degree as Degree], words })),
  );
  const all = [{ rank: STRENGTH.plain, words: "" }, ...listed];
  const negated = all.flatMap(({ rank, words }) =>
    keysOf(language.not).map((not): [string, Rung] => [words + not, { rank: -Math.abs(rank), words, opposed: true }]),
  );
  return new Map([...negated, ...all.map((rung): [string, Rung] => [rung.words, rung])]);
}

/** The text without the one or two words of a frame; "*", which no table holds, if it lacks them. */
function without(text: string, [first, last = ""]: string[]): string {
  const start = text.indexOf(first);
  if (start < 0 || !text.slice(start + first.length).endsWith(last)) return "*";
  return text.slice(0, start) + text.slice(start + first.length, text.length - last.length);
}

/** The folded forms to look a label up by: whole, without a letter, brackets or an ending such as "/a", and each of two languages. */
export function formsOf(label: string): string[] {
  if (label.length > LONGEST_LABEL) return [];
  const bare = label.replace(/^\s*[a-gA-G][.)、．]\s*/, "").replace(/[(（[][^)）\]]*[)）\]]|[/·][ae]\b/g, " ");
  const parts = [...label.split(/[(（)）[\]]/), ...label.split(/[/|;(（)）\n]| [-–] /)];
  return [...new Set([label, bare, ...parts].map(fold))].filter(Boolean);
}

/** Whether a label says "don't know", "not applicable", "prefer not to say" or the like. */
export const isNoAnswer = remembering((label: string): boolean => {
  const forms = formsOf(label).map((form) => form.replace(/^-?\d+|-?\d+$/, ""));
  const says = (form: string): boolean =>
    noAnswers().has(form) || noAnswers().has(form.replace(/^(i|ich|eu|saya|我)/, ""));
  return forms.some(says) && !forms.some((form) => neutrals().has(form));
});

/** Whether a label such as "Does not apply" stands beside the answers to something else, and so is none itself. */
export function isInapplicable(label: string, others: string[]): boolean {
  if (!inapplicables().has(fold(label)) || others.length < 2) return false;
  const isMore = (other: string): boolean =>
    lexicons.some((lexicon) => (lexicon().ladders.degree(fold(other))?.rank ?? 0) > 0);
  return !others.some((other) => APPLIES.test(fold(other))) && !others.every(isMore);
}

export const isUnsure = (label: string): boolean =>
  formsOf(label).some((form) => unsures().has(form.replace(/^i(a?m)(?=not|un)/, "")));

/** Whether a text is an answer on some known scale. */
export const isAnswerLabel = remembering((label: string): boolean =>
  formsOf(label).some((form) =>
    lexicons.some((lexicon) => {
      const { ladders, scales } = lexicon();
      return scales.some((scale) => scale.has(form)) || Object.values(ladders).some((rungOf) => rungOf(form));
    }),
  ),
);
