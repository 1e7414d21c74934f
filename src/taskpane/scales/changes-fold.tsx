import { useState } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { changeEntry, type ChangeKind, changeWords } from "../../input/options/item-lists";
import { counted, oneLine } from "../../input/wording";
import { changeCommand, entryOf, spellingOf } from "../../scfa/key/spelling";
import { fixed } from "../../stats/notation";
import type { Validity } from "../../study/validity/types";
import type { Form } from "../analysis/form";
import { capitalised } from "../analysis/note-words";
import { Button } from "../controls/button";
import { SelectField, TextInput } from "../controls/fields";
import { Fold } from "../controls/fold";
import { Gloss } from "../controls/gloss";
import { usePaging } from "../controls/paging";
import { AssessButton, makeChange } from "./validity-fold";
import { GLOSSES, worthShowing } from "./validity-words";

export const CHANGES_FOLD = "changes";
const MOST_SUGGESTIONS = 4;

interface Props {
  analysis: Analysis;
  form: Form;
}

const withReason = (entry: string, reason?: string): string => changeEntry({ ...changeWords(entry)!, reason });

function Made({ analysis, form }: Props) {
  const { changes = [] } = form.choices;
  if (changes.length === 0) return null;
  const replace = (k: number, by: string[]) =>
    form.set({ changes: [...changes.slice(0, k), ...by, ...changes.slice(k + 1)] });
  return (
    <div class="stack close" role="group" aria-label="Your changes">
      <h3>Your changes</h3>
      <ol class="plain stack close">
        {changes.map((entry, k) => {
          const isThis = (other: string) => withReason(other) === withReason(entry);
          const made = analysis.model?.changes.find((change) => isThis(change.entry));
          const text = capitalised(made ? changeCommand(made) : withReason(entry));
          const hasLapsed = !made && analysis.settings.changes?.some(isThis);
          return (
            <li key={`${k} ${withReason(entry)}`} class="offer">
              <p>
                {text}
                {hasLapsed && " (no effect)"}
              </p>
              <Button label={`Undo: ${text}`} onClick={() => replace(k, [])}>
                Undo
              </Button>
              <TextInput
                aria-label={`Reason: ${text}`}
                placeholder="For the report: because…"
                waitsForEnd
                value={changeWords(entry)!.reason ?? ""}
                onChange={(reason) => replace(k, [withReason(entry, oneLine(reason).replace(/^because /i, ""))])}
              />
            </li>
          );
        })}
      </ol>
    </div>
  );
}

function Suggested({ analysis, form, validity }: Props & { validity: Validity }) {
  const suggestions = worthShowing(validity);
  const { shown, more } = usePaging(suggestions, MOST_SUGGESTIONS, "changes");
  if (suggestions.length === 0) return <p>No single change would improve the fit by more than chance does.</p>;
  return (
    <div class="stack close" role="group" aria-label="Suggested changes">
      <h3>What would improve the fit</h3>
      <p class="hint">Make a change only if the items' wording gives a reason. The report tells of each.</p>
      <ol class="plain stack close">
        {shown.map((suggestion) => {
          const text = capitalised(changeCommand(suggestion));
          return (
            <li key={suggestion.entry} class="offer">
              <div>
                {text}.{" "}
                <span class="hint unbroken">
                  <Gloss text={analysis.fit.scaled ? GLOSSES.rank : GLOSSES.gain}>
                    Gain {fixed(suggestion.gain, 0)}
                  </Gloss>
                </span>
              </div>
              <Button label={`Apply: ${text}`} onClick={() => makeChange(form, suggestion.entry)}>
                Apply
              </Button>
            </li>
          );
        })}
      </ol>
      {more}
    </div>
  );
}

/** What each kind is called, and the labels of its two fields. */
const KINDS: Record<ChangeKind, [name: string, first: string, second: string]> = {
  move: ["Move an item", "Item to move", "To"],
  add: ["Give an item a second loading", "Item to add", "To"],
  join: ["Join two factors", "Factor to join", "With"],
  overlap: ["Let two items overlap", "Item that overlaps", "With"],
};

function OwnChange({ analysis, form }: Props) {
  const { shortNames, factorNames } = analysis;
  const kinds = (Object.keys(KINDS) as ChangeKind[]).filter((one) => factorNames.length > 1 || one === "overlap");
  const [chosen, setChosen] = useState<{ kind: ChangeKind; names: string[] }>({ kind: "move", names: [] });
  const kind = kinds.includes(chosen.kind) ? chosen.kind : kinds[0];
  const lists = [kind === "join" ? factorNames : shortNames, kind === "overlap" ? shortNames : factorNames];
  const [first, second] = lists.map((list, k) => list.indexOf(chosen.names[k]));
  const isComplete = first >= 0 && second >= 0 && (lists[0] !== lists[1] || first !== second);
  function apply(): void {
    makeChange(form, entryOf({ kind, first, second }, spellingOf(analysis, shortNames)));
    setChosen({ kind, names: [] });
  }
  return (
    <div class="stack close" role="group" aria-label="A change of your own">
      <SelectField
        label="A change of your own"
        value={kind}
        choices={kinds.map((one) => [one, KINDS[one][0]])}
        onChange={(one) => setChosen({ kind: one as ChangeKind, names: [] })}
      />
      <div class="two-fields">
        {lists.map((list, k) => (
          <SelectField
            label={KINDS[kind][k + 1]}
            value={list.includes(chosen.names[k]) ? chosen.names[k] : ""}
            choices={["", ...list].map((name) => [name, name])}
            onChange={(name) => setChosen({ kind, names: [0, 1].map((j) => (j === k ? name : chosen.names[j])) })}
          />
        ))}
      </div>
      <div class="row">
        <Button unavailable={!isComplete} onClick={apply}>
          Make this change
        </Button>
      </div>
    </div>
  );
}

export function ChangesFold({ analysis, form }: Props) {
  const { validity, model } = analysis;
  return (
    <Fold
      id={CHANGES_FOLD}
      title="Change the model"
      hint={model?.changes.length ? counted(model.changes.length, "change") : undefined}
    >
      <Made analysis={analysis} form={form} />
      {validity ? (
        <Suggested {...{ analysis, form, validity }} />
      ) : (
        <AssessButton form={form}>Suggest changes</AssessButton>
      )}
      <OwnChange analysis={analysis} form={form} />
    </Fold>
  );
}
