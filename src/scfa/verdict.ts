import type { Settings } from "../input/types";
import { counted, formatCount, shortened } from "../input/wording";
import { range } from "../stats/arrays";
import type { CountCause, CountJudgement, Objection } from "./count/types";
import { itemList } from "./item-names";
import type { Role, Solution } from "./types";

/** What was found. */
export function summarySentence(
  { factorCount, roles, n }: Pick<Solution, "factorCount" | "roles" | "n">,
  names: string[],
  wasAsked: boolean,
): string {
  const data = `${names.length} variables (N = ${formatCount(n)})`;
  if (factorCount === 0) return `No common factor was found in ${data}.`;
  const factors = `${counted(factorCount, "factor")} ${factorCount === 1 ? "was" : "were"}`;
  const found = wasAsked ? `As asked, ${factors} fitted to ${data}.` : `${factors} found in ${data}.`;
  const simple = factorCount === 1 ? "Every variable loads on it" : "Every variable loads on one factor only";
  return shortened((most) => {
    const clause = (role: Role, one: string, many: string): string[] => {
      const some = range(roles.length).filter((i) => roles[i] === role);
      if (some.length === 0) return [];
      return [
        `${some.length > most ? `${some.length} variables` : itemList(names, some)} ${some.length === 1 ? one : many}`,
      ];
    };
    const exceptions = [
      ...clause("multifactorial", "loads on more than one factor", "load on more than one factor"),
      ...clause("orphan", "shares nothing with the rest", "share nothing with the rest"),
      ...clause("unexplained", "is unexplained", "are unexplained"),
    ];
    return `${found} ${exceptions.join("; ") || simple}.`;
  }, 4);
}

const OBJECTIONS: Record<Objection, string> = {
  unexplained: "the paper's procedure left variables unexplained",
  inadmissible: "the paper's procedure gave impossible loadings or factor correlations",
  residual: "the paper's procedure left a significant residual correlation",
  outscored: "the evidence clearly favours this solution over that of the paper's procedure",
  levels: "the paper's procedure does not tell main factors from facets, overlapping items and the like",
};

/** Which method gave the solution, and why. */
export function reasonSentence(
  method: Solution["method"],
  objection: Objection | null,
  asked: Settings["method"],
  factors?: number,
): string {
  const used =
    method === "paper"
      ? "The paper's procedure (Achim, 2024, a preprint) was used"
      : "The refined method (this add-in's own extension) was used";
  if (objection) return `${used}, because ${OBJECTIONS[objection]}.`;
  if (factors !== undefined) return `${used}, because you asked for ${counted(factors, "factor")}.`;
  if (asked !== "auto") return `${used}, as you asked.`;
  return `${used}, because its solution is sound and the evidence does not clearly favour another.`;
}

/** What decided the number of factors. */
export function countSentence({ cause, suggested, narrowCount }: CountJudgement, asked: number | undefined): string {
  if (asked !== undefined) {
    return `The number of factors was given${suggested === asked ? ", and the data suggest the same" : `; the data suggest ${suggested}`}.`;
  }
  const narrow = `The data support ${narrowCount} narrow factors`;
  const sentences: Record<CountCause, string> = {
    none: "The variables do not correlate enough to share a factor.",
    tests: "Each cluster of variables whose signals cancel each other is a factor.",
    score: "Each factor explains clearly more of the correlations than chance would.",
    facets: `${narrow}. Those tied more closely to each other than to the rest were joined as facets of one, which leaves ${suggested}.`,
    "single-scale": `${narrow}, but they correlate so highly that they are facets of one.`,
    style: `${narrow}, but ${suggested} and a response style explain the correlations as well, and more simply.`,
    unanchored:
      "One factor has no variable of its own. With it the correlations are explained more simply than without.",
  };
  return sentences[cause];
}
