/** The scale that a set of labels belongs to, in any of the languages. */
import { fold } from "../languages/fold";
import { remembering } from "../remember";
import { ANY_POLE, formsOf, isUnsure, type Ladder, type Lexicon, lexicons, type Rung, STRENGTH } from "./lexicon";
import { isTwoSided, spacingOf } from "./spacing";

/** Words of up to so many letters, such as "not" and "zu", are no pole. */
const PARTICLE = 3;
/** A scale needs so many labels to have degrees on both sides. */
export const LEAST_GRADED = 4;

/** A value for each label, NaN for one that is no answer, and the ends of the whole scale. */
export interface LabelValues {
  values: number[];
  min: number;
  max: number;
}

const scaleOfList = remembering((list) => findScale(JSON.parse(list)));

/** Answers count from 1, but a bare no and yes are 0 and 1. Null unless one scale holds all the labels. */
export const knownScale = (labels: readonly string[]): LabelValues | null => scaleOfList(JSON.stringify(labels));

function findScale(labels: readonly string[]): LabelValues | null {
  const forms = labels.map(formsOf);
  const unsure = labels.map(isUnsure);
  if (unsure.every(Boolean)) return null;
  // Whole labels first, so that "Agree/Strongly agree" is not taken for a part of itself in some other language.
  for (const tried of [forms.map((own) => own.slice(0, 1)), forms, ...withAnyPole(labels)]) {
    for (const lexicon of lexicons) {
      const found = inLanguage(tried, unsure, lexicon());
      if (found) return found;
    }
  }
  return null;
}

/** The labels with the word that all share, or all but a middle one, taken for a pole: "Kaum …", "Sehr …". */
function withAnyPole(labels: readonly string[]): string[][][] {
  const keys = labels.map(fold);
  const words = labels.flatMap((label) => label.split(/\s+/).map(fold)).filter(({ length }) => length > PARTICLE);
  const shared = [...new Set(words)].filter(
    (word) => keys.filter((key) => key.includes(word)).length >= Math.max(3, keys.length - 1),
  );
  return shared.map((word) => keys.map((key) => [key.replaceAll(word, ANY_POLE)]));
}

const areOpposed = (...found: unknown[]): boolean => (found[0] as Rung).rank * (found[1] as Rung).rank < 0;

function inLanguage(forms: string[][], unsure: boolean[], { ladders, scales }: Lexicon): LabelValues | null {
  const lookUp = <Found>(find: (form: string) => Found | undefined): (Found | undefined)[] | null => {
    const found = forms.map(([whole = "*", ...parts]) => {
      const [first, ...others] = parts.map(find).filter((one) => one !== undefined);
      // "Agree/Disagree" is neither of its parts.
      return find(whole) ?? (others.some((other) => areOpposed(first, other)) ? undefined : first);
    });
    return found.every((one, i) => one !== undefined || unsure[i]) ? found : null;
  };
  const fits = scales.flatMap((scale) => {
    const values = lookUp((form) => scale.get(form))?.map((place) => (place ?? NaN) + 1);
    const isDistinct = values && new Set(values).size === values.length;
    return isDistinct ? { values, min: 1, max: Math.max(...scale.values()) + 1 } : [];
  });
  const listed = fits.sort((a, b) => a.max - b.max)[0] ?? null;
  // "No" and "a little" are degrees before they are frequencies, but "poor" and "good" are qualities.
  const order: Ladder[] = forms.length > 2 ? ["frequency", "quality", "degree"] : ["degree", "frequency", "quality"];
  for (const ladder of order) {
    const rungs = lookUp(ladders[ladder]);
    const found =
      rungs &&
      onLadder(
        ladder,
        rungs.map((rung, i) => (unsure[i] && !isAmong(rungs, forms, i) ? undefined : rung)),
      );
    // A listed scale needs fewer unused answers where a degree, such as "partly", serves as its middle.
    if (found) return listed && forms.length >= LEAST_GRADED && listed.max < found.max ? listed : found;
  }
  return listed;
}

/** Whether a label such as "Uncertain" is one of several on its side, as beside "Very uncertain", and so no middle. */
function isAmong(rungs: (Rung | undefined)[], forms: string[][], place: number): boolean {
  const rung = rungs[place];
  if (!rung || rungs.length < LEAST_GRADED || rungs.some((other) => other !== rung && other?.rank === rung.rank))
    return false;
  const pole = forms[place][0].slice(-4);
  return !rung.opposed || forms.some(([form], i) => i !== place && form.includes(pole));
}

/** A label without a rung says "not sure". */
function onLadder(ladder: Ladder, given: (Rung | undefined)[]): LabelValues | null {
  const sure = given.filter((rung) => rung !== undefined);
  if (sure.some((rung) => sure.some((other) => other.rank === rung.rank && other.words !== rung.words))) return null;
  const lacksMiddle =
    ladder === "degree" && sure.length > 2 && isTwoSided(sure) && sure.every(({ rank }) => rank !== 0);
  // From "not at all" upwards, "medium" is more than "a little".
  const rises = sure.every(({ rank }) => rank >= 0 || rank === STRENGTH.notAtAll);
  const has = (strength: number): boolean => sure.some(({ rank }) => rank === strength);
  const isRaised = ladder === "degree" && rises && has(STRENGTH.notAtAll) && has(STRENGTH.slightly);
  const middle = { rank: isRaised ? (STRENGTH.slightly + STRENGTH.somewhat) / 2 : 0, words: "" };
  const rungs = given.map((rung) => ((rung ? isRaised && rung.rank === 0 : lacksMiddle) ? middle : rung));
  const distinct = [...new Map(rungs.flatMap((rung) => (rung ? [[rung.rank, rung]] : []))).values()].sort(
    (a, b) => a.rank - b.rank,
  );
  if (distinct.length === 0) return null;
  const { places, points } = spacingOf(ladder, distinct);
  const isYesNo = ladder === "degree" && distinct.every(({ rank }) => Math.abs(rank) === STRENGTH.plain);
  const min = isYesNo ? 0 : 1;
  const values = rungs.map((rung) => (rung ? min + places[distinct.findIndex(({ rank }) => rank === rung.rank)] : NaN));
  return { values, min, max: min + points - 1 };
}
