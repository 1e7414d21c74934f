import type { Reading } from "../input/types";
import { listed, listedNames } from "../input/wording";
import { factorsOf, mainFactor } from "../scfa/structure";
import type { Solution } from "../scfa/types";
import { bounded } from "../stats/notation";
import type { ItemFlag } from "./types";

/** The customary limits: a main loading should reach the first, and a second loading stay under the other. */
export const FLAG_LIMITS = { weak: 0.4, cross: 0.3 };

type Flagged = Pick<Solution, "loadings" | "factorNames" | "overlaps" | "roles"> & Pick<Reading, "shortNames">;

/** As printed, so that a reader who compares a loading with the limit agrees. */
const size = (loading: number): number => Number(Math.abs(loading).toFixed(2));

function loadingFlags({ loadings, factorNames, roles }: Flagged, variable: number): ItemFlag[] {
  const row = loadings[variable];
  const main = mainFactor(row);
  if (main === null) {
    const reason = roles[variable] === "orphan" ? "Shares nothing with the other items." : "Loads on no factor.";
    return [{ kind: "weak", reason }];
  }
  const flags: ItemFlag[] = [];
  if (size(row[main]) > 1) {
    const reason = `Loads ${bounded(row[main])}, above 1: its factors are too much alike, or the model does not suit it.`;
    flags.push({ kind: "above-one", reason });
  }
  if (size(row[main]) < FLAG_LIMITS.weak) {
    const reason = `Its largest loading, ${bounded(row[main])}, is weaker than ${bounded(FLAG_LIMITS.weak)}.`;
    flags.push({ kind: "weak", reason });
  }
  const others = factorsOf(row).filter((f) => f !== main && size(row[f]) >= FLAG_LIMITS.cross);
  if (others.length > 0) {
    const places = others.map((f) => `${factorNames[f]} (${bounded(row[f])})`);
    flags.push({ kind: "cross-loading", reason: `Also loads on ${listed(places, 3)}.` });
  }
  return flags;
}

function overlapFlags({ overlaps, shortNames }: Flagged, variable: number): ItemFlag[] {
  const partners = overlaps
    .filter(({ indices }) => indices.includes(variable))
    .map(({ indices: [first, second] }) => shortNames[first === variable ? second : first]);
  const reason = `Overlaps with ${listedNames(partners, 3)} beyond what the factors explain; one of them may go.`;
  return partners.length > 0 ? [{ kind: "overlapping", reason }] : [];
}

/** For each variable, the reasons to look at it again; most have none. */
export const itemFlags = (analysis: Flagged): ItemFlag[][] =>
  analysis.loadings.map((_, variable) => [...loadingFlags(analysis, variable), ...overlapFlags(analysis, variable)]);
