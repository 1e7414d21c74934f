import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";

interface Props {
  /** Of the data that is open. */
  label: string;
  /** Absent while there is no result to save. */
  onSave?(): void;
  onDiscard(): void;
  onClose(): void;
}

/** Asks before other data takes the place of work that no workbook holds. */
export function DiscardDialog({ label, onSave, onDiscard, onClose }: Props) {
  return (
    <Dialog title="Discard your work?" onClose={onClose}>
      <p>
        Your choices for {label} are not saved, and opening other data discards them.
        {onSave && " A saved workbook can be opened again, here or in Excel."}
      </p>
      <div class="row">
        {onSave && (
          <Button look="primary" onClick={() => (onClose(), onSave())}>
            Save the workbook
          </Button>
        )}
        <Button onClick={() => (onClose(), onDiscard())}>Discard</Button>
        <Button onClick={onClose}>Keep working</Button>
      </div>
    </Dialog>
  );
}
