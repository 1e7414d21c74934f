import { useState } from "preact/hooks";
import { Button } from "../controls/button";

/** Excel on the web denies its panes the Clipboard API, but not the older copy command. */
function copy(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return isCopied;
}

export function CopyableText(props: { shown: string; copied: string; action: string; code?: boolean }) {
  const [outcome, setOutcome] = useState("");
  const onClick = () => setOutcome(copy(props.copied) ? "Copied" : "Not copied: take it from the sheets");
  return (
    <>
      {props.code ? <pre>{props.shown}</pre> : <p>{props.shown}</p>}
      <div class="row">
        <Button onClick={onClick}>{props.action}</Button>
        <span class="hint" aria-live="polite">
          {outcome}
        </span>
      </div>
    </>
  );
}
