/** The parts of a result that only a model of the user's own has. Items go by their short names. */
import type { ChangeKind } from "../../input/options/item-lists";

/** The figures of a fit by which models are compared. */
export interface BriefFit {
  chiSquare: number | null;
  df: number | null;
  cfi: number | null;
  rmsea: number | null;
  srmr: number | null;
}

/** One change to a model. Factors go by the names that they had before it. */
export interface Change {
  /** An item moved to another factor, or added to a second one; two factors joined; two items' residuals correlated. */
  kind: ChangeKind;
  /** Its entry in the option `changes`. */
  entry: string;
  /** The item moved or added, or the two that overlap. */
  items: string[];
  /** For an item, the factor that it had (left out if none) and then the new one; or the two joined. */
  factors: string[];
}

/** A change that the user made, with the evidence for it in the model as it then stood. */
export interface MadeChange extends Change {
  /** The user's own words. */
  reason: string | null;
  /** Of the loading or the overlap that it freed; null for a join. */
  modificationIndex: number | null;
  /** Between the factors joined; null for any other change. */
  correlation: number | null;
  before: BriefFit & { admissible: boolean };
  after: BriefFit & { admissible: boolean };
}

/** Why no population could have a model's estimates. */
export interface Fault {
  /** Impossible correlations among factors, an item with no variance of its own, or estimates that are not unique. */
  kind: "correlations" | "variance" | "unidentified";
  /** The factors chiefly at fault, by name; under "correlations", the closest two first. */
  factors: string[];
  items: string[];
  /** Under "correlations", the largest among those factors. */
  correlation: number | null;
}

/** Where a model of the user's own came from, and what became of it. */
export interface OwnModel {
  /** The option `key`, the scales of the codebook or the items' names, or the solution that was discovered. */
  start: "key" | "codebook" | "discovered";
  /** For each factor, the scales or discovered factors that it is made of, as they were first called. */
  scales: string[][];
  /** In the order in which they were made. */
  changes: MadeChange[];
  /** Empty if the model is admissible. Otherwise it has no grade. */
  faults: Fault[];
}

/** A scale with the places of its items among the variables. */
export interface NamedScale {
  name: string;
  members: number[];
}

/** How one of the user's scales came out among the discovered factors. */
export interface ScaleOutcome {
  name: string;
  /** As a factor of its own, as one factor with other scales, as several factors, or spread over those of others. */
  outcome: "factor" | "joined" | "split" | "scattered";
  /** The factors that hold it: one, several if it split, or none. */
  factors: number[];
  /** The short names of its items that lie elsewhere. */
  strays: string[];
}

/** The user's scales beside the discovered factors. */
export interface Agreement {
  scales: ScaleOutcome[];
  /** Such as "6 of your 8 scales came out as factors; EE and FC came out as one." */
  summary: string;
}
