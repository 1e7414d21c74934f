import type { Note } from "../../input/types";
import type { Factoring } from "../factoring";
import type { Solution, Verdict } from "../types";

type Decided = "method" | "factorNames" | "levels" | "general" | "standardErrors" | "fit" | "alternatives";

/** What a search or the user settles. The rest of a solution follows from it, and in one way for both. */
export interface Account {
  /** With its factors signed as they are reported. */
  factoring: Factoring;
  fields: Pick<Solution, Decided | "count" | "model" | "clustering">;
  verdict: Omit<Verdict, "remarks" | "doubts">;
  /** The doubts that go before those about the data. */
  faults: Note[];
  doubts: Note[];
  remarks: Note[];
  /** On how the options were taken. */
  notes: Note[];
  /** What qualifies the figures without casting doubt on the structure. */
  caveats: Note[];
}
