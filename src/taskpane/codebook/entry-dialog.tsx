import { useId, useState } from "preact/hooks";
import { type EntryFields, type Field, FIELDS } from "../../input/codebook/types";
import type { CodebookEntry } from "../../input/types";
import { counted } from "../../input/wording";
import { describeError } from "../activity";
import { capitalised } from "../analysis/note-words";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { SelectField } from "../controls/fields";
import { MessageBar } from "../controls/message-bar";
import { commonTexts, readChange, type Typed } from "./corrections";

export interface Edited {
  title: string;
  entries: CodebookEntry[];
  /** The columns after a single one, over which the correction may be stretched. */
  following: CodebookEntry[];
}

interface Props extends Edited {
  onChange(columns: string[], change: Partial<EntryFields>): void;
  onClose(): void;
}

const USES = [
  ["item", "Item: analyse it"],
  ["id", "Id: it names the people"],
  ["other", "Other: leave it out"],
] as const;

const LABELS: Record<Field, string> = {
  use: "Use",
  scale: "Scale name",
  lowest: "Lowest answer",
  highest: "Highest answer",
  missing: "Missing codes",
  answers: "Answer labels",
  label: "Wording",
};

const VARIES = "Varies";
const EXAMPLES: Typed = { missing: "Such as -99; refused", answers: "One a line, such as 1 = Never" };
const MOST_LINES = 7;

/** Why some entries' field is as it is, if the reason is the same for all. */
function evidenceOf(entries: CodebookEntry[], field: Field): string | undefined {
  const [text, ...others] = new Set(entries.map(({ evidence }) => evidence[field]?.text));
  return text && others.length === 0 ? capitalised(text) : undefined;
}

/** Corrects one column's entry, or several at once. Only the fields that the user changes are set. */
export function EntryDialog({ title, entries: own, following, onChange, onClose }: Props) {
  const [reach, setReach] = useState(0);
  const [typed, setTyped] = useState<Typed>({});
  const [problem, setProblem] = useState("");
  const entries = [...own, ...following.slice(0, reach)];
  const shown = commonTexts(entries);
  const isCorrected = entries.some(({ evidence }) => FIELDS.some((field) => evidence[field]?.source === "user"));

  const finish = (change: Partial<EntryFields>) => {
    if (Object.keys(change).length > 0)
      onChange(
        entries.map(({ column }) => column),
        change,
      );
    onClose();
  };
  const apply = () => {
    try {
      finish(readChange(title, shown, typed));
    } catch (error) {
      setProblem(describeError(error));
    }
  };
  const propsOf = (field: Field) => ({
    label: LABELS[field],
    value: typed[field] ?? shown[field] ?? "",
    hint: evidenceOf(entries, field),
    onChange: (text: string) => setTyped((earlier) => ({ ...earlier, [field]: text })),
  });
  const box = (field: Field, more?: Partial<BoxProps>) => (
    <Box {...propsOf(field)} placeholder={field in shown ? EXAMPLES[field] : VARIES} onEnter={apply} {...more} />
  );
  const reaches = following.map(({ shortName }, i) => [String(i + 1), `From this one to ${shortName}`] as const);
  const lines = (shown.answers ?? "").split("\n").length;

  return (
    <Dialog title={title} onClose={onClose}>
      {own.length > 1 && <p class="hint tucked">What you change is set for all {counted(own.length, "column")}.</p>}
      {following.length > 0 && (
        <SelectField
          label="Columns"
          value={String(reach)}
          choices={[["0", "This one only"], ...reaches]}
          onChange={(count) => setReach(Number(count))}
        />
      )}
      <div class="pair">
        <SelectField {...propsOf("use")} choices={[...("use" in shown ? [] : [["", VARIES] as const]), ...USES]} />
        {box("scale")}
        {box("lowest")}
        {box("highest", { hint: undefined })}
      </div>
      {box("missing")}
      {box("answers", { lines: Math.min(MOST_LINES, Math.max(2, lines)) })}
      {entries.length === 1 && box("label")}
      <p class="hint">An empty field is left to detection. For no scale or no missing code, type none.</p>
      <div class="entry-problem" role="alert">
        {problem && <MessageBar tone="error" text={problem} />}
      </div>
      <div class="row">
        <Button look="primary" onClick={apply}>
          Apply
        </Button>
        {isCorrected && (
          <Button onClick={() => finish(Object.fromEntries(FIELDS.map((field) => [field, undefined])))}>
            Undo my corrections
          </Button>
        )}
      </div>
    </Dialog>
  );
}

interface BoxProps {
  label: string;
  value: string;
  hint?: string;
  placeholder?: string;
  /** For text of several lines. */
  lines?: number;
  onChange(text: string): void;
  onEnter(): void;
}

/** Unlike the pane's other fields, it tells of each keystroke: nothing is worked out before Apply. */
function Box({ label, value, hint, placeholder, lines, onChange, onEnter }: BoxProps) {
  const id = useId();
  const shared = {
    id,
    value,
    placeholder,
    spellcheck: false,
    "aria-describedby": hint && `${id}-hint`,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.isComposing) return;
    // Or the same key would press the button that gets the focus back.
    event.preventDefault();
    onEnter();
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {lines ? (
        <textarea {...shared} rows={lines} />
      ) : (
        <input {...shared} type="text" autocomplete="off" onKeyDown={onKeyDown} />
      )}
      {hint && (
        <span id={`${id}-hint`} class="hint">
          {hint}
        </span>
      )}
    </div>
  );
}
