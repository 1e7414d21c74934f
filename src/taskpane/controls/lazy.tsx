import type { FunctionComponent } from "preact";
import { useState } from "preact/hooks";
import { useLoaded } from "../use-loaded";
import { MessageBar } from "./message-bar";

/** A view whose code is fetched when it is first shown, or at `preload`, after which it is drawn with no delay. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>) {
  let View: FunctionComponent<Props> | undefined;
  const preload = async (): Promise<void> => void (View ??= await load());
  function Lazy(props: Props) {
    const [attempt, setAttempt] = useState(0);
    const { problem } = useLoaded(preload, [attempt]);
    if (View) return <View {...props} />;
    if (!problem) return null;
    return (
      <div role="alert">
        <MessageBar
          tone="error"
          text="This part of the page could not be loaded. Check your connection."
          action={{ label: "Try again", onClick: () => setAttempt(attempt + 1) }}
        />
      </div>
    );
  }
  return Object.assign(Lazy, { preload });
}
