/** How the scales that a user came with relate to factors that were found without them. */
import { columnLetters } from "../input/cells/address";
import { shortened, listedNames } from "../input/wording";
import { range, sum } from "../stats/arrays";
import type { Agreement, NamedScale, ScaleOutcome } from "./key/types";
import { mainVariables } from "./structure";

/** A factor that holds more scales than this is named after none. */
const MOST_JOINED = 3;

function outcomes(scales: readonly NamedScale[], loadings: number[][], names: readonly string[]): ScaleOutcome[] {
  const held = mainVariables({ loadings });
  const factors = range(held.length);
  const counts = scales.map(({ members }) => held.map((own) => own.filter((i) => members.includes(i)).length));
  const inAnyScale = held.map((own) => own.filter((i) => scales.some(({ members }) => members.includes(i))).length);
  const homes = scales.map(({ members }, s) => counts[s].findIndex((count) => 2 * count > members.length));
  return scales.map(({ name, members }, s) => {
    const others = homes.filter((_, t) => t !== s);
    const filled = factors.filter((f) => counts[s][f] > 1 && 2 * counts[s][f] > inAnyScale[f] && !others.includes(f));
    const result = (outcome: ScaleOutcome["outcome"], where: number[]): ScaleOutcome => ({
      name,
      outcome,
      factors: where,
      strays: members.filter((i) => !where.some((f) => held[f].includes(i))).map((i) => names[i]),
    });
    if (filled.length > 1) return result("split", filled);
    if (homes[s] < 0) return result("scattered", []);
    if (others.includes(homes[s])) return result("joined", [homes[s]]);
    return 2 * counts[s][homes[s]] >= inAnyScale[homes[s]] ? result("factor", [homes[s]]) : result("scattered", []);
  });
}

/** The names of the scales that came out as one, for each factor that holds several. */
export function joinedScales(scales: readonly ScaleOutcome[]): string[][] {
  const joined = scales.filter(({ outcome }) => outcome === "joined");
  return [...new Set(joined.map(({ factors }) => factors[0]))].map((factor) =>
    joined.filter(({ factors }) => factors[0] === factor).map(({ name }) => name),
  );
}

export const scalesThat = (scales: readonly ScaleOutcome[], wanted: ScaleOutcome["outcome"]): string[] =>
  scales.filter(({ outcome }) => outcome === wanted).map(({ name }) => name);

function subjectOf(some: number, all: number): string {
  if (all === 1) return `Your scale ${some > 0 ? "came" : "did not come"}`;
  if (all === 2 && some !== 1) return `${some > 0 ? "Both" : "Neither"} of your scales came`;
  return some === all ? `All ${all} of your scales came` : `${some || "None"} of your ${all} scales came`;
}

function summaryOf(scales: readonly ScaleOutcome[]): string {
  const [whole, split, scattered] = (["factor", "split", "scattered"] as const).map((one) => scalesThat(scales, one));
  const how = whole.length > 1 ? "factors" : whole.length === 1 ? "a factor" : "a factor of its own";
  const subject = subjectOf(whole.length, scales.length);
  return shortened((most) => {
    const clauses = [
      `${subject} out as ${how}`,
      ...joinedScales(scales).map((names, k) => `${listedNames(names, most)} ${k === 0 ? "came out " : ""}as one`),
      ...(split.length > 0 ? [`${listedNames(split, most)} split`] : []),
      ...(scattered.length > 0 ? [`${listedNames(scattered, most)} did not hold together`] : []),
    ];
    return `${clauses.join("; ")}.`;
  }, 4);
}

/** A scale came out as a factor if that holds most of its items, and they make at least half of it. */
export function agreementOf(scales: readonly NamedScale[], loadings: number[][], names: readonly string[]): Agreement {
  const found = outcomes(scales, loadings, names);
  return { scales: found, summary: summaryOf(found) };
}

/** "Calm a", "Calm b", …: a part of something by its zero-based place. */
export const partName = (whole: string, place: number): string => `${whole} ${columnLetters(place).toLowerCase()}`;

/**
 * For each factor, the name of the scale or scales that it matches, and of the scale of which it is a part; or "". A
 * factor with such a name is to point the way of most of its items, so its sign is −1 if most of them load negatively.
 */
export function namesAfter(scales: readonly NamedScale[], loadings: number[][]) {
  const found = outcomes(scales, loadings, []);
  const holders = loadings[0].map((_, f) => found.filter(({ factors }) => factors.includes(f)));
  const votes = mainVariables({ loadings }).map((own, f) => sum(own.map((i) => Math.sign(loadings[i][f]))));
  return {
    signs: holders.map(({ length }, f) => (length > 0 && votes[f] < 0 ? -1 : 1)),
    whole: holders.map((own) =>
      own.length > MOST_JOINED || own[0]?.outcome === "split" ? "" : own.map(({ name }) => name).join(" + "),
    ),
    part: holders.map(([own], f) => (own?.outcome === "split" ? partName(own.name, own.factors.indexOf(f)) : "")),
  };
}
