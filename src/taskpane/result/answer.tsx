import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Analysis } from "../../analyze";
import type { Form } from "../analysis/form";
import { Questions } from "../analysis/questions";
import { ShownResult } from "../analysis/use-completed";
import type { Loop } from "../analysis/loop";
import { useKeptFocus } from "../controls/keep-focus";
import { scalesLine } from "../scales/relation";
import { ScalesFolds } from "../scales/scales-folds";
import { ScalesOffer } from "../scales/scales-offer";
import { Details } from "./details";
import { CountFold, OtherSolutions } from "./factor-counts";
import { FinishBar } from "./finish-bar";
import { FitFold, FitSummary } from "./fit";
import { Loadings } from "./loadings";
import { NextStep, WaitingDoubts } from "./next-step";
import { casesUsed, headline, stabilityInWords } from "./result-words";
import { isGrave, nextStep } from "./steps";

interface Props {
  analysis: Analysis;
  loop: Loop;
  form: Form;
  /** The way to compare this run with the one before. */
  compare: ComponentChildren;
  /** What the host has to say of this result, in a line each. */
  notices?: ComponentChildren;
  /** The host's links to the result sheets. */
  sheets?: ComponentChildren;
  /** The host's buttons for scores and the report, which stay in reach. */
  children: ComponentChildren;
}

function CrossChecks({ analysis }: { analysis: Analysis }) {
  const { conventional, holdout, key, settings } = analysis;
  const parts = [conventional, holdout, settings.method === "key" ? undefined : key];
  const summaries = [...parts.map((part) => part?.summary), stabilityInWords(analysis)].filter(Boolean);
  if (summaries.length === 0) return null;
  return (
    <section class="stack close" aria-labelledby="cross-checks">
      <h3 id="cross-checks">Cross-checks</h3>
      {summaries.map((summary) => (
        <p class="small">{summary}</p>
      ))}
    </section>
  );
}

/** The answer first: what was found, how well it fits, what to do next, and the factors. The rest is folded away. */
export function Answer({ analysis, loop, form, compare, notices, sheets, children }: Props) {
  // Open options may have pushed the result down, and a screen reader should go on from here, unless the user is in the grid.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
    const { top } = heading.current!.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 3) heading.current?.scrollIntoView();
  }, []);

  const step = nextStep(analysis, form);
  const { questions = [] } = analysis;
  const hasStep = questions.length === 0 || (step.doubt !== undefined && isGrave(step.doubt));
  const section = useKeptFocus<HTMLElement>(() => heading.current);

  return (
    <section
      ref={section}
      class={loop.problem ? "result stack outdated" : "result stack"}
      aria-label={loop.problem ? "Earlier result" : "Result"}
      aria-busy={loop.isBehind}
    >
      <div class="verdict">
        <div class="headline" aria-live="polite">
          <h2 id="result" ref={heading} tabIndex={-1}>
            {loop.problem && "Earlier: "}
            {headline(analysis)}
          </h2>
          <p class="hint">{casesUsed(analysis)}</p>
        </div>
        <div class="row others" role="group" aria-label="Other solutions">
          {!analysis.model && <OtherSolutions analysis={analysis} form={form} />}
          <ScalesOffer
            analysis={analysis}
            form={form}
            isNextStep={hasStep && !step.doubt && scalesLine(analysis) !== null}
          />
          {compare}
        </div>
      </div>
      <FitSummary analysis={analysis} />
      {notices}
      <Questions questions={hasStep ? questions : questions.slice(0, 1)} form={form} />
      {hasStep ? (
        <NextStep step={step} analysis={analysis} form={form} />
      ) : (
        <WaitingDoubts analysis={analysis} form={form} />
      )}
      <FinishBar>{children}</FinishBar>
      <Loadings analysis={analysis} form={form} loop={loop} />
      <CrossChecks analysis={analysis} />
      <div class="folds">
        <ShownResult.Provider value={loop.result}>
          <ScalesFolds analysis={analysis} form={form} />
          <FitFold analysis={analysis} />
          {!analysis.model && <CountFold analysis={analysis} />}
          <Details result={loop.result!} form={form} />
        </ShownResult.Provider>
      </div>
      {sheets}
    </section>
  );
}
