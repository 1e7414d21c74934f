import type { Analysis } from "../../analyze";
import type { Form } from "../analysis/form";
import { Button } from "../controls/button";
import { openFold } from "../controls/fold";
import { CHANGES_FOLD } from "./changes-fold";
import { scalesIn, scalesLine, switchSolution } from "./relation";
import { VALIDITY_FOLD } from "./validity-fold";
import { ALL_MET, shortfalls, worthShowing } from "./validity-words";

const TEST = "Test my scales";

/** The next step that the scales call for: to test them, to see what they miss, or to mend the fit. */
export function scalesStep(analysis: Analysis, form: Form): { why: string; label: string; take(): void } | undefined {
  const line = scalesLine(analysis);
  if (line) return { why: line, label: TEST, take: () => switchSolution(form, "scales") };
  const { model, validity, verdict } = analysis;
  if (!model || !validity || model.faults.length > 0) return undefined;
  const missed = shortfalls(analysis, validity);
  // Validity rests on the model, so a poor fit goes before it.
  const isFitFirst = verdict.grade === "poor" || (verdict.grade === "mixed" && missed.length === 0);
  return isFitFirst && worthShowing(validity).length > 0
    ? {
        why: missed.length > 0 ? `${missed[0]} Look at the fit first.` : ALL_MET,
        label: "See what would improve the fit",
        take: () => openFold(CHANGES_FOLD),
      }
    : { why: missed.slice(0, 2).join(" ") || ALL_MET, label: "See the validity", take: () => openFold(VALIDITY_FOLD) };
}

/** The one click between the discovered factors and the user's scales, and the one that undoes their last change. */
export function ScalesOffer({ analysis, form, isNextStep }: { analysis: Analysis; form: Form; isNextStep?: boolean }) {
  const isKey = analysis.settings.method === "key";
  const { changes = [] } = form.choices;
  return (
    <>
      {isKey && (
        <Button look="link" onClick={() => switchSolution(form, "found")}>
          Back to the factors found
        </Button>
      )}
      {!isKey && !isNextStep && scalesIn(analysis).length > 0 && (
        <Button look="link" onClick={() => switchSolution(form, "scales")}>
          {TEST}
        </Button>
      )}
      {changes.length > 0 && (
        <Button look="link" onClick={() => form.set({ changes: changes.slice(0, -1) })}>
          Undo last change
        </Button>
      )}
    </>
  );
}
