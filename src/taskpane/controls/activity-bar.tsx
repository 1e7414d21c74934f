import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import type { Remedy } from "../../input/types";
import type { Activity, Running } from "../activity";
import { takeRemedy, type Form } from "../analysis/form";
import { Button } from "./button";
import { MessageBar } from "./message-bar";

/** How long plain news of success takes room from the result. */
const SUCCESS_MS = 8000;

interface Props {
  activity: Activity;
  /** The result's own update, which gives way to work that the user asked for. */
  updating: Running | null;
  /** Where an error's remedies are taken. */
  form?: Form;
  /** What stays at the very foot. */
  children?: ComponentChildren;
}

/** Progress, Cancel and the outcome, pinned to the foot of the page so that they are seen from any place in it. */
export function ActivityBar({ activity, updating, form, children }: Props) {
  const { message, say } = activity;
  const running = activity.running ?? updating;
  const onRemedy = form && ((remedy: Remedy) => (say(null), takeRemedy(form, remedy)));
  const outcome = message && <MessageBar {...message} onRemedy={onRemedy} onDismiss={() => say(null)} />;
  useEffect(() => {
    if (message?.tone !== "success" || message.action || message.details?.length) return;
    const timer = setTimeout(() => say(null), SUCCESS_MS);
    return () => clearTimeout(timer);
  }, [message]);
  const isError = message?.tone === "error";
  const percent = running?.fraction === undefined ? undefined : Math.round(100 * running.fraction);
  return (
    <footer class="activity">
      {running && (
        <div class="running">
          <div class="running-state">
            <p id="stage">{running.stage}…</p>
            <div class="progress" role="progressbar" aria-labelledby="stage" aria-valuenow={percent}>
              <div style={percent === undefined ? undefined : { width: `${percent}%` }} />
            </div>
          </div>
          <Button onClick={() => running.cancel?.()} unavailable={!running.cancel}>
            Cancel
          </Button>
        </div>
      )}
      {/* A screen reader announces a change only in a live region that was already there. */}
      <div role="status">{!isError && outcome}</div>
      {isError && <div role="alert">{outcome}</div>}
      {children}
    </footer>
  );
}
