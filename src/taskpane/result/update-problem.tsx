import { useLayoutEffect } from "preact/hooks";
import type { Activity } from "../activity";
import type { Loop } from "../analysis/loop";
import { MessageBar } from "../controls/message-bar";

/** Why the result has not followed the last change, with the way back. */
export function UpdateProblem({ loop: { problem, update, undo, takeRemedy } }: { loop: Loop }) {
  if (!problem) return null;
  const action = undo ? { label: "Undo the change", onClick: undo } : { label: "Try again", onClick: update };
  return (
    <div role="alert">
      <MessageBar
        {...problem}
        text={`The result was not updated. ${problem.text}`}
        action={action}
        onRemedy={takeRemedy}
      />
    </div>
  );
}

/** Takes down the last message once the user has gone on to change the result. */
export function useStaleMessage({ isBehind }: Loop, { running, say }: Activity): void {
  useLayoutEffect(() => void (isBehind && !running && say(null)), [isBehind]);
}
