import type { Note, Remedy } from "../../input/types";
import { takeRemedy, type Form } from "../analysis/form";
import { capitalised, paneStatement } from "../analysis/note-words";
import { Button } from "./button";

interface Props {
  remedies?: Remedy[];
  onTake(remedy: Remedy): void;
  look?: "link";
}

export const RemedyButtons = ({ remedies = [], onTake, look }: Props) => (
  <>
    {remedies.map((remedy) => (
      <Button key={remedy.purpose} look={look} onClick={() => onTake(remedy)}>
        {capitalised(remedy.purpose)}
      </Button>
    ))}
  </>
);

/** What is the case, and a button for each thing that can be done about it. */
export const NoteView = ({ note, form }: { note: Note; form: Form }) => (
  <div class="note">
    <p>{paneStatement(note)}</p>
    <div class="row">
      <RemedyButtons look="link" remedies={note.remedies} onTake={(remedy) => takeRemedy(form, remedy)} />
    </div>
  </div>
);
