import { canSeeNotes } from "../../excel/host";
import { Button } from "../controls/button";
import type { Sheets, WriteMode } from "./use-sheets";

/** Stays in view while the sheets do not show the result. */
export function SheetsBar({ sheets, onWrite }: { sheets: Sheets; onWrite(mode: WriteMode): void }) {
  const { failed, canReplace, areCurrent } = sheets;
  if (areCurrent && !failed) return null;
  const first = failed ?? (canReplace ? "replace" : "new");
  const labels = { replace: "Replace sheets", new: "Write new sheets" };
  return (
    <div class="sheets-bar" role="group" aria-label="Sheets">
      <p class="hint">
        {first === "replace" ? "The sheets are behind." : "Not on the sheets yet."}
        {first === "replace" && !canSeeNotes() && " Replacing loses any yellow notes."}
      </p>
      <Button look="primary" onClick={() => onWrite(first)}>
        {failed ? "Write again" : labels[first]}
      </Button>
      {first === "replace" && (
        <Button look="link" onClick={() => onWrite("new")}>
          {labels.new}
        </Button>
      )}
    </div>
  );
}
