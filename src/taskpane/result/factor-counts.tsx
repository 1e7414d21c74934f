import type { Analysis } from "../../analyze";
import { methodDefaults } from "../../input/options/method-options";
import { counted } from "../../input/wording";
import type { Form } from "../analysis/form";
import { capitalised } from "../analysis/note-words";
import { useCompleted } from "../analysis/use-completed";
import { Button } from "../controls/button";
import { Fold } from "../controls/fold";
import { LevelTree } from "./levels";
import { nounOf } from "./result-words";

interface Props {
  analysis: Analysis;
  form: Form;
}

/** The counts that the method weighed, each with its decision. */
const judged = ({ count, alternatives }: Pick<Analysis, "count" | "alternatives">) =>
  count?.offers ?? alternatives.map(({ factorCount, decision }) => ({ count: factorCount, decision }));

/** The count shown, those beside it, and any other that the method weighed. */
function countsOnOffer({ count, alternatives, factorCount, variables }: Analysis): number[] {
  const counts = new Set([
    factorCount - 1,
    factorCount,
    factorCount + 1,
    ...judged({ count, alternatives }).map((each) => each.count),
  ]);
  return [...counts]
    .filter((count) => count >= 1 && (count === factorCount || count <= variables.length / 2))
    .sort((a, b) => a - b);
}

/** Other counts and the other level, each one click away. */
export function OtherSolutions({ analysis, form }: Props) {
  const { kind, factorCount, factorsRequested, levels, settings } = analysis;
  const ask = (factors?: number) =>
    form.set({
      factors,
      // With cases, `n` may itself have been a factor count.
      ...(kind === "cases" && { n: undefined }),
      // The paper's method cannot be asked for a count.
      ...(form.choices.method === "paper" && { method: "refined" }),
    });
  const showLevel = (level: "main" | "fine") =>
    form.set({ level: level === methodDefaults(settings.method).level ? undefined : level, factors: undefined });
  const other = levels.find(({ name, chosen }) => name !== "general" && !chosen);
  // A distant count is on offer because the other level has it, whose own chip says so.
  const counts = countsOnOffer(analysis).filter(
    (count) => count !== other?.factorCount || Math.abs(count - factorCount) <= 1,
  );
  return (
    <>
      <span class="hint">{capitalised(nounOf(analysis))}s</span>
      {counts.map((count) => (
        <Button
          key={count}
          look="chip"
          label={counted(count, "factor")}
          current={count === factorCount}
          onClick={() => count === factorCount || ask(count)}
        >
          {count}
        </Button>
      ))}
      {other && (
        <Button key="level" look="chip" onClick={() => showLevel(other.name === "fine" ? "fine" : "main")}>
          {counted(other.factorCount, other.name === "fine" ? "facet" : "main factor")}
        </Button>
      )}
      {factorsRequested !== null && (
        <Button key="own" look="link" onClick={() => ask(undefined)}>
          Let the data decide
        </Button>
      )}
    </>
  );
}

/** What decided the number of factors, and how the levels hang together. */
function CountReasons() {
  const analysis = useCompleted();
  const offers = judged(analysis);
  return (
    <>
      <p class="small">{analysis.verdict.count}</p>
      {offers.length > 1 && (
        <dl class="decisions">
          {offers.map(({ count, decision }) => (
            <div>
              <dt>{counted(count, "factor")}</dt>
              <dd>{decision}</dd>
            </div>
          ))}
        </dl>
      )}
      <LevelTree analysis={analysis} />
    </>
  );
}

export const CountFold = ({ analysis }: { analysis: Analysis }) => (
  <Fold title={analysis.factorCount === 0 ? "Why no factor" : `Why ${counted(analysis.factorCount, nounOf(analysis))}`}>
    <CountReasons />
  </Fold>
);
