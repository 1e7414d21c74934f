import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../controls/button";
import { FileButton } from "../controls/file-button";
import type { Offer } from "./open-data";

const TYPING_PAUSE_MS = 300;

/** Takes a file dropped, or cells pasted, anywhere on the page. Gives whether a file is being dragged over it. */
function useDropAndPaste(onOffer: (offer: Offer) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const take = (event: Event, transfer: DataTransfer | null) => {
      setDragging(false);
      if (event.target instanceof HTMLInputElement && event.target.type === "text" && !transfer?.files.length) return;
      // Left to itself, the browser would leave the page for the file, or lay out megabytes of text in the box.
      event.preventDefault();
      // Excel puts a picture of the cells on the clipboard beside their text, so on a paste the text comes first.
      const text = transfer?.getData("text/plain");
      const file = transfer?.files[0];
      if (file && !(text && event.type === "paste")) onOffer({ file });
      else if (text) onOffer({ text });
    };
    const listening = new AbortController();
    const options = { signal: listening.signal };
    document.addEventListener("paste", (event) => take(event, event.clipboardData), options);
    document.addEventListener("drop", (event) => take(event, event.dataTransfer), options);
    document.addEventListener("dragover", (event) => (event.preventDefault(), setDragging(true)), options);
    document.addEventListener("dragleave", (event) => event.relatedTarget ?? setDragging(false), options);
    return () => listening.abort();
  }, [onOffer]);
  return isDragging;
}

export function DataPicker(props: { busy: boolean; compact: boolean; onOffer(offer: Offer): void }) {
  const { busy, compact, onOffer } = props;
  const isDragging = useDropAndPaste(onOffer);
  const typing = useRef<number>(undefined);
  const onType = ({ currentTarget: { value: text } }: { currentTarget: HTMLTextAreaElement }) => {
    clearTimeout(typing.current);
    if (text.trim()) typing.current = window.setTimeout(() => onOffer({ text }), TYPING_PAUSE_MS);
  };
  return (
    <section class={isDragging ? "picker stack dragging" : "picker stack"} aria-label="Bring your data">
      {!compact && <h2>Drop a CSV, Excel or SPSS file here</h2>}
      <div class="row">
        <FileButton unavailable={busy} onFile={(file) => onOffer({ file })}>
          Open a file
        </FileButton>
        <Button unavailable={busy} onClick={() => onOffer("sample")}>
          Use the sample
        </Button>
      </div>
      <textarea
        aria-label="Paste cells"
        placeholder={compact ? "Paste" : "Or paste cells here"}
        rows={compact ? 1 : 3}
        spellcheck={false}
        onInput={onType}
      />
    </section>
  );
}
