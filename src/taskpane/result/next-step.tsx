import { useState } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { takeRemedy, type Form } from "../analysis/form";
import { Button } from "../controls/button";
import { NoteView, RemedyButtons } from "../controls/note-view";
import { doubtsOnResult, type Step } from "./steps";

/** A longer reason is cut to its first lines until the user asks for more, so that the factors stay in view. */
const BRIEF_LENGTH = 130;
/** A longer one does not fit beside its button. */
const ONE_LINER = 45;

/** The next step with its reason, and any further doubts one click away. */
export function NextStep({ step, analysis, form }: { step: Step; analysis: Analysis; form: Form }) {
  const { why, label, take, doubt } = step;
  const [isWhole, setWhole] = useState(false);
  const others = doubtsOnResult(analysis).filter((other) => other !== doubt);
  const otherRemedies = doubt?.remedies?.slice(1) ?? [];
  const hasMore = others.length > 0 || otherRemedies.length > 0 || why.length > BRIEF_LENGTH;
  const more = others.length === 0 ? "More" : `${others.length} ${doubt ? "more " : ""}to check`;
  const looks = ["next-step", doubt && "doubtful", !hasMore && why.length <= ONE_LINER && "one-liner"];
  // An open question about the data goes before whatever is built on them.
  const isFirst = !analysis.questions?.length;
  return (
    <div class={looks.filter(Boolean).join(" ")} role="group" aria-label="Next step">
      <p class={hasMore && !isWhole ? "brief" : undefined}>{why}</p>
      <Button look={isFirst ? "primary" : undefined} onClick={take}>
        {label}
      </Button>
      {hasMore && (
        <span class={others.length > 0 ? "to-check" : undefined}>
          <Button look="link" expanded={isWhole} onClick={() => setWhole(!isWhole)}>
            {isWhole ? "Less" : more}
          </Button>
        </span>
      )}
      {isWhole && <RemedyButtons look="link" remedies={otherRemedies} onTake={(remedy) => takeRemedy(form, remedy)} />}
      {isWhole && others.map((note) => <NoteView note={note} form={form} />)}
    </div>
  );
}
