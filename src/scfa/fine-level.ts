import type { Settings } from "../input/types";
import { objectionTo } from "./choice";
import type { Objection } from "./count/types";
import type { Evidence } from "./evidence";
import type { Finding } from "./finding";
import { refinedMethod, type RefinedResult } from "./refined/method";
import type { Solution } from "./types";

/** The factors before any are joined or added, and which method gave them. */
export interface FineLevel {
  finding: Finding;
  method: Solution["method"];
  /** Null unless the default set the paper's solution aside. */
  objection: Objection | null;
  refined: RefinedResult;
}

interface Request {
  method: Exclude<Settings["method"], "paper">;
  factors?: number;
  /** The paper's solution, which is worked out only if it could be the answer. */
  paper: () => Finding;
  onStep?: () => void;
}

/** The refined solution; or, where the method and the count are left open, the paper's if nothing speaks against it. */
export function fineLevel(evidence: Evidence, { method, factors, paper, onStep }: Request): FineLevel {
  const refined = refinedMethod(evidence, factors, onStep);
  const finding = refined.finding();
  if (method === "refined" || factors !== undefined) return { finding, method: "refined", objection: null, refined };
  const objection = objectionTo(paper(), refined, evidence);
  return objection
    ? { finding, method: "refined", objection, refined }
    : { finding: paper(), method: "paper", objection, refined };
}
