import type { Note } from "../../input/types";
import { RemedyButtons } from "../controls/note-view";
import { usePaging } from "../controls/paging";
import { takeRemedy, type Form } from "./form";
import { paneStatement } from "./note-words";

const AT_ONCE = 3;

/** What the data check cannot settle alone, each with its evidence and its answers. Nothing is done until one is chosen. */
export function Questions({ questions, form }: { questions: Note[]; form: Form }) {
  const { shown, more } = usePaging(questions, AT_ONCE, "questions");
  if (questions.length === 0) return null;
  return (
    <div class="stack close" role="group" aria-label="Questions about the data">
      {shown.map((question) => (
        <div class="next-step doubtful">
          <p>{paneStatement(question)}</p>
          <RemedyButtons remedies={question.remedies} onTake={(remedy) => takeRemedy(form, remedy)} />
        </div>
      ))}
      {more}
    </div>
  );
}
