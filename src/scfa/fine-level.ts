import type { Settings } from "../input/types";
import { objectionTo } from "./choice";
import type { Objection } from "./count/types";
import type { Evidence } from "./evidence";
import type { Factoring } from "./factoring";
import { refinedMethod, type RefinedResult } from "./refined/method";
import type { Solution } from "./types";

/** The factors before any are joined or added, and which method gave them. */
export interface FineLevel {
  factoring: Factoring;
  method: Solution["method"];
  /** Null unless the default set the paper's solution aside. */
  objection: Objection | null;
  refined: RefinedResult;
}

interface Request {
  method: Exclude<Settings["method"], "paper">;
  factors?: number;
  /** The paper's solution, which is worked out only if it could be the answer. */
  paper: () => Factoring;
  onStep?: () => void;
}

/** The refined solution; or, where the method and the count are left open, the paper's if nothing speaks against it. */
export function fineLevel(evidence: Evidence, { method, factors, paper, onStep }: Request): FineLevel {
  const refined = refinedMethod(evidence, factors, onStep);
  const factoring = refined.factoring();
  if (method === "refined" || factors !== undefined) return { factoring, method: "refined", objection: null, refined };
  const objection = objectionTo(paper(), refined, evidence);
  return objection
    ? { factoring, method: "refined", objection, refined }
    : { factoring: paper(), method: "paper", objection, refined };
}
