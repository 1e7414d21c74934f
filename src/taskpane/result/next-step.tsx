import { useState } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { shown } from "../../input/wording";
import { factorName } from "../../scfa/structure";
import { range } from "../../stats/arrays";
import { FLAG_LIMITS } from "../../study/flags";
import { bounded } from "../../stats/notation";
import { takeRemedy, tick, type Form } from "../analysis/form";
import { capitalised, paneStatement } from "../analysis/note-words";
import { Button } from "../controls/button";
import { Fold, openFold } from "../controls/fold";
import { NoteView } from "../controls/note-view";
import { TABLES_FOLD } from "./details";
import { FIT_FOLD } from "./fit";
import { doubtsOf } from "./result-words";

/** A longer doubt is cut to its first lines until the user asks for more, so that the factors stay in view. */
const BRIEF_LENGTH = 130;
/** An item below this shares under a tenth of its variance with its factor. */
const FAINT_LOADING = 0.3;
const FEWEST_ITEMS = 3;

interface Step {
  why: string;
  label: string;
  take(): void;
}

/** Offers to drop the item with the smallest loading, if that is no larger than `limit`. */
function dropFaintest(analysis: Analysis, form: Form, limit: number): Step | undefined {
  const { loadings, variables, shortNames } = analysis;
  const sizes = loadings.map((row) => Math.max(...row.map(Math.abs)));
  const [item] = range(sizes.length).sort((i, j) => sizes[i] - sizes[j]);
  if (sizes[item] > limit || sizes.length <= FEWEST_ITEMS) return undefined;
  const loads =
    sizes[item] === 0 ? "on no factor" : `only ${bounded(sizes[item])}, where ${bounded(FLAG_LIMITS.weak)} is usual`;
  return {
    why: `${shown(shortNames[item])} loads ${loads}.`,
    label: "Try without it",
    take: () => form.set(tick(form.choices, [variables[item]], false)),
  };
}

function nameFactors({ factorNames }: Analysis): Step | undefined {
  const unnamed = factorNames.findIndex((name, factor) => name === factorName(factor));
  if (unnamed < 0) return undefined;
  return {
    why: "What do each factor's items share?",
    label: factorNames.length > 1 ? "Name the factors" : "Name the factor",
    take: () => document.getElementById(`factor-name-${unnamed}`)?.focus(),
  };
}

const lookUp = ({ verdict: { grade } }: Analysis): Step =>
  grade === "poor" || grade === "mixed"
    ? { why: "A reader will ask about the fit.", label: "See the misfit", take: () => openFold(FIT_FOLD) }
    : { why: "Check the figures, then write up.", label: "See the tables", take: () => openFold(TABLES_FOLD) };

const CHECK_DATA: Step = { why: "Are these the right columns?", label: "Check the data", take: () => openFold("data") };

const usualStep = (analysis: Analysis, form: Form): Step =>
  analysis.factorCount === 0
    ? CHECK_DATA
    : (dropFaintest(analysis, form, 0) ??
      nameFactors(analysis) ??
      dropFaintest(analysis, form, FAINT_LOADING) ??
      lookUp(analysis));

/** The one most useful thing to do next: the remedy of a doubt, or else the next stage of the work. */
export function NextStep({ analysis, form }: { analysis: Analysis; form: Form }) {
  const [isWhole, setWhole] = useState(false);
  const { questions = [] } = analysis;
  const doubts = doubtsOf(analysis).filter(({ message }) => !questions.some((each) => each.message === message));
  const doubt = doubts.find(({ remedies }) => remedies?.length) ?? doubts.at(0);
  // A question about the data comes before anything that is built on them.
  if (questions.length > 0) {
    if (!doubt) return null;
    return (
      <Fold title="To check in the result" hint={String(doubts.length)}>
        <div class="notes">
          {doubts.map((note) => (
            <NoteView note={note} form={form} />
          ))}
        </div>
      </Fold>
    );
  }
  if (!doubt) {
    const { why, label, take } = usualStep(analysis, form);
    return (
      <div class="next-step" role="group" aria-label="Next step">
        <p>{why}</p>
        <Button look="primary" onClick={take}>
          {label}
        </Button>
      </div>
    );
  }

  const [remedy, ...otherRemedies] = doubt.remedies ?? [];
  const others = doubts.filter((other) => other !== doubt);
  const statement = paneStatement(doubt);
  const hasMore = others.length > 0 || otherRemedies.length > 0 || statement.length > BRIEF_LENGTH;
  const meanwhile = analysis.factorCount === 0 ? CHECK_DATA : (nameFactors(analysis) ?? lookUp(analysis));
  const { label, take } = remedy
    ? { label: capitalised(remedy.purpose), take: () => takeRemedy(form, remedy) }
    : { label: `Next: ${meanwhile.label.toLowerCase()}`, take: meanwhile.take };
  const more = others.length > 0 ? `${others.length} more to check` : "More";
  return (
    <div class="next-step doubtful" role="group" aria-label="Next step">
      <p class={hasMore && !isWhole ? "brief" : undefined}>{statement}</p>
      <Button look="primary" onClick={take}>
        {label}
      </Button>
      {hasMore && (
        <Button look="link" expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? "Less" : more}
        </Button>
      )}
      {isWhole &&
        otherRemedies.map((other) => (
          <Button look="link" onClick={() => takeRemedy(form, other)}>
            {capitalised(other.purpose)}
          </Button>
        ))}
      {isWhole && others.map((note) => <NoteView note={note} form={form} />)}
    </div>
  );
}
