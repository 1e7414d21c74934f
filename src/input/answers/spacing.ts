/** From the ranks of the answers that were given to their places on a whole scale, of which some may be unused. */
import { range } from "../../stats/arrays";
import { FREQUENCIES, QUALITIES } from "../languages/language";
import { type Ladder, type Rung, STRENGTH } from "./lexicon";

/** The commonest length of a scale: so many answers are taken to be all of theirs. */
const USUAL_POINTS = 5;

/** A zero-based place for each rank, on a scale of `points` answers. */
export interface Spacing {
  places: number[];
  points: number;
}

const LITTLE = "barely|notVery|slightly";
const MIDDLE = "somewhat|moderately|neutral";

/** The usual scales, the most usual first. A bar parts the rungs that may fill one place. */
const USUAL: Record<Ladder, string[]> = {
  frequency: [
    "never rarely|almostNever sometimes|occasionally|half often|fairlyOften|usually|almostAlways always|veryOften|almostAlways",
    "never sometimes half usually always",
    "almostNever rarely sometimes often almostAlways",
    "never|almostNever|rarely sometimes|occasionally often|usually|almostAlways always|almostAlways",
    "never rarely sometimes often",
    "never|almostNever|rarely sometimes often|always|usually",
    "never almostNever|rarely sometimes|occasionally often usually|veryOften|almostAlways always",
    "never almostNever rarely sometimes|occasionally often veryOften|almostAlways always",
    "never rarely occasionally sometimes often usually|veryOften always",
    "never almostNever rarely occasionally often veryOften|always",
  ],
  quality: [
    "poor fair|average good veryGood excellent",
    "terrible|veryPoor poor|belowAverage fair|average good|aboveAverage veryGood|excellent",
    "poor fair|average good excellent|veryGood",
    "veryPoor poor good veryGood",
    "poor fair|average good",
  ],
  degree: [
    `notAtAll|not ${LITTLE} ${MIDDLE} plain|quite|mostly|very very|veryMuch|extremely|completely`,
    `notAtAll|not ${LITTLE}|somewhat ${MIDDLE}|plain|quite|mostly very|veryMuch|completely`,
    `notAtAll|not ${LITTLE}|${MIDDLE} plain|very|veryMuch|completely`,
  ],
};

const RANK_OF: Record<Ladder, (name: string) => number> = {
  frequency: (name) => FREQUENCIES.findIndex((other) => other === name),
  quality: (name) => QUALITIES.findIndex((other) => other === name),
  degree: (name) => STRENGTH[name as keyof typeof STRENGTH],
};

/** The rungs must be distinct and rising. */
export function spacingOf(ladder: Ladder, rungs: Rung[]): Spacing {
  const ranks = rungs.map(({ rank }) => rank);
  const centred = rungs[0].opposed && ranks[0] < STRENGTH.not && withMiddle(ranks).includes(0);
  if (ladder === "degree" && (centred || isTwoSided(rungs))) return mirrored(withMiddle(ranks));
  const fits = USUAL[ladder].flatMap(
    (scale) =>
      placed(
        ranks,
        scale.split(" ").map((place) => place.split("|").map(RANK_OF[ladder])),
      ) ?? [],
  );
  const whole = { places: range(ranks.length), points: ranks.length };
  // Five or six answers that leave out more than one of a longer scale are a scale of their own.
  const near = fits.filter(
    ({ points }) => ranks.length < USUAL_POINTS || (ranks.length > USUAL_POINTS && points === ranks.length + 1),
  );
  return fits.some(({ points }) => points === ranks.length) ? whole : (near[0] ?? whole);
}

function placed(ranks: number[], scale: number[][]): Spacing | null {
  let last = -1;
  const places = ranks.map(
    (rank) => (last = scale.findIndex((fillers, place) => place > last && fillers.includes(rank))),
  );
  return places.includes(-1) ? null : { places, points: scale.length };
}

/** Whether the answers run from one pole to its opposite, and not from nothing to much. */
export function isTwoSided(rungs: Rung[]): boolean {
  const [below, above] = [rungs.filter(({ rank }) => rank < 0), rungs.filter(({ rank }) => rank > 0)];
  if (rungs.some(({ rank }) => rank === 0) || below.length === above.length) return true;
  if (below.length === 0) return above[0].rank === STRENGTH.plain;
  const isMirrored = ({ rank, opposed }: Rung): boolean =>
    !!opposed && (below.length > 1 || above.some((other) => other.rank === -rank));
  return below.some(isMirrored) && above.length <= below.length + 1;
}

/** Between "low" and "high", "moderate" is the middle, unless the other side has a weak answer to match it. */
function withMiddle(ranks: number[]): number[] {
  const weak = ranks.filter((rank) => Math.abs(rank) < STRENGTH.plain);
  const isMiddle =
    weak.length === 1 &&
    [STRENGTH.moderately, STRENGTH.notVery].includes(weak[0]) &&
    ranks.length <= USUAL_POINTS &&
    ranks.some((rank) => Math.abs(rank) === STRENGTH.plain);
  return ranks.map((rank) => (isMiddle && rank === weak[0] ? 0 : rank));
}

/** Each side gets as many places as the fuller one, so that "Strongly disagree" stays an end if nobody only disagreed. */
function mirrored(ranks: number[]): Spacing {
  const sides = [
    ranks
      .filter((rank) => rank < 0)
      .map(Math.abs)
      .reverse(),
    ranks.filter((rank) => rank > 0),
  ];
  const fuller = sides[0].length > sides[1].length ? sides[0] : sides[1];
  const middle = Number(ranks.includes(0));
  // "Not very" and "moderately" often serve as the middle of five.
  const isMiddle = fuller[0] === STRENGTH.moderately || (fuller === sides[0] && fuller[0] === -STRENGTH.notVery);
  if (!middle && isMiddle && ranks.length === 2 * fuller.length - 1)
    return { places: range(ranks.length), points: ranks.length };
  const [below, above] = sides.map((side) => aligned(side, fuller));
  return {
    places: [
      ...below.map((place) => fuller.length - 1 - place).reverse(),
      ...(middle ? [fuller.length] : []),
      ...above.map((place) => fuller.length + middle + place),
    ],
    points: 2 * fuller.length + middle,
  };
}

/** For each strength of one side, the place of the nearest on the fuller side, in order. */
function aligned(side: number[], fuller: number[]): number[] {
  let next = 0;
  return side.map((strength, i) => {
    const gaps = fuller.slice(next, fuller.length - (side.length - 1 - i)).map((other) => Math.abs(other - strength));
    next += gaps.indexOf(Math.min(...gaps)) + 1;
    return next - 1;
  });
}
