import type { ComponentChildren } from "preact";

interface Props {
  onClick(): void;
  look?: "primary" | "link" | "chip" | "icon";
  /** Unlike a disabled button, it keeps the keyboard's focus. */
  unavailable?: boolean;
  /** The accessible name, where the visible text is not enough. */
  label?: string;
  current?: boolean;
  expanded?: boolean;
  children: ComponentChildren;
}

/** A button that takes a double click as one click, even when the first click's work is already over. */
export function Button({ onClick, look, unavailable, label, current, expanded, children }: Props) {
  return (
    <button
      type="button"
      class={look ? `button ${look}` : "button"}
      aria-label={label}
      title={look === "icon" ? label : undefined}
      aria-disabled={unavailable || undefined}
      aria-current={current || undefined}
      aria-expanded={expanded}
      onClick={(event) => unavailable || event.detail > 1 || onClick()}
    >
      {children}
    </button>
  );
}
