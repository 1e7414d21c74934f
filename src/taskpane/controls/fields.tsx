import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props<Value> {
  label: string;
  hint?: string;
  value: Value;
  onChange(value: Value): void;
}

type Link = { id: string; "aria-describedby"?: string };

/** A control with its label and hint, tied together for screen readers. */
function Field(props: { look: string; label: string; hint?: string; control(link: Link): ComponentChildren }) {
  const id = useId();
  return (
    <div class={props.look}>
      <label for={id}>{props.label}</label>
      {props.control({ id, "aria-describedby": props.hint ? `${id}-hint` : undefined })}
      {props.hint && (
        <span id={`${id}-hint`} class="hint">
          {props.hint}
        </span>
      )}
    </div>
  );
}

export function TextField(props: Props<string> & { placeholder?: string; numeric?: boolean; onEnter?(): void }) {
  const control = (link: Link) => (
    <input
      {...link}
      type="text"
      inputMode={props.numeric ? "decimal" : undefined}
      autocomplete="off"
      spellcheck={false}
      placeholder={props.placeholder}
      value={props.value}
      onInput={(event) => props.onChange(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Enter" && props.onEnter?.()}
    />
  );
  return <Field look="field" label={props.label} hint={props.hint} control={control} />;
}

export function SelectField(props: Props<string> & { choices: (readonly [value: string, text: string])[] }) {
  const control = (link: Link) => (
    <select {...link} value={props.value} onChange={(event) => props.onChange(event.currentTarget.value)}>
      {props.choices.map(([value, text]) => (
        <option value={value}>{text}</option>
      ))}
    </select>
  );
  return <Field look="field" label={props.label} hint={props.hint} control={control} />;
}

export function Checkbox({ label, hint, value, onChange, disabled }: Props<boolean> & { disabled?: boolean }) {
  const control = (link: Link) => (
    <input
      {...link}
      type="checkbox"
      checked={value}
      disabled={disabled}
      onChange={(event) => onChange(event.currentTarget.checked)}
    />
  );
  return <Field look="checkbox" label={label} hint={hint} control={control} />;
}
