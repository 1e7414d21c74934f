import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { takeRemedy, type Form } from "../analysis/form";
import { Button } from "../controls/button";
import { NoteView, RemedyButtons } from "../controls/note-view";
import { doubtsOnResult, type Step } from "./steps";

/** A longer reason does not fit beside its button. */
const ONE_LINER = 45;

/** The next step with its reason, and any further doubts one click away. */
export function NextStep({ step, analysis, form }: { step: Step; analysis: Analysis; form: Form }) {
  const { why, label, take, doubt } = step;
  const [isWhole, setWhole] = useState(false);
  // A long reason is cut to its first lines until the user asks for more, so that the factors stay in view.
  const reason = useRef<HTMLParagraphElement>(null);
  const [isCut, setCut] = useState(false);
  useLayoutEffect(() => {
    if (isWhole) return;
    const text = reason.current!;
    const measure = () => setCut(text.scrollHeight > text.clientHeight + 1);
    const observer = new ResizeObserver(measure);
    observer.observe(text);
    measure();
    return () => observer.disconnect();
  }, [why, isWhole]);
  const others = doubtsOnResult(analysis).filter((other) => other !== doubt);
  const otherRemedies = doubt?.remedies?.slice(1) ?? [];
  const hasRest = others.length > 0 || otherRemedies.length > 0;
  const more = others.length === 0 ? "More" : `${others.length} ${doubt ? "more " : ""}to check`;
  const looks = ["next-step", doubt && "doubtful", !hasRest && why.length <= ONE_LINER && "one-liner"];
  return (
    <div class={looks.filter(Boolean).join(" ")} role="group" aria-label="Next step">
      <p ref={reason} class={isWhole ? undefined : "brief"}>
        {why}
      </p>
      <Button look="primary" onClick={take}>
        {label}
      </Button>
      {(hasRest || isCut || isWhole) && (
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

/** While a question about the data is open, answering it is the next step. Later ones and the doubts wait behind a link. */
export function WaitingDoubts({ analysis, form }: { analysis: Analysis; form: Form }) {
  const [isShown, setShown] = useState(false);
  const doubts = [...(analysis.questions?.slice(1) ?? []), ...doubtsOnResult(analysis)];
  if (doubts.length === 0) return null;
  return (
    <div class="notes waiting">
      <span class="to-check">
        <Button look="link" expanded={isShown} onClick={() => setShown(!isShown)}>
          {isShown ? "Less" : `${doubts.length} more to check`}
        </Button>
      </span>
      {isShown && doubts.map((note) => <NoteView note={note} form={form} />)}
    </div>
  );
}
