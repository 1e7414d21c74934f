import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props {
  title: string;
  /** What is inside, in a word or two. */
  hint?: string;
  children: ComponentChildren;
}

/** A section that starts folded away, and is not rendered until it is opened. */
export function Fold({ title, hint, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="fold-title">{title}</span> {hint && <span class="fold-hint">{hint}</span>}
      </summary>
      {isOpen && <div class="fold-content stack">{children}</div>}
    </details>
  );
}
