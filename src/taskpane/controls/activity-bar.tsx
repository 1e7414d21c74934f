import type { Activity } from "../activity";
import { Button } from "./button";
import { MessageBar } from "./message-bar";

/** Progress, Cancel and the outcome, pinned to the foot of the page so that they are seen from any place in it. */
export function ActivityBar({ activity: { running, message, say } }: { activity: Activity }) {
  const outcome = message && <MessageBar {...message} onDismiss={() => say(null)} />;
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
    </footer>
  );
}
