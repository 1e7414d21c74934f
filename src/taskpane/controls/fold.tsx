import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props {
  title: string;
  /** What is inside, in a word or two. */
  hint?: string;
  /** For `openFold`. */
  id?: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** A section that can be folded away, and is not rendered while it is. */
export function Fold({ title, hint, id, startsOpen = false, children }: Props) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details id={id} class="fold" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="fold-title">{title}</span> {hint && <span class="fold-hint">{hint}</span>}
      </summary>
      {isOpen && <div class="fold-content stack">{children}</div>}
    </details>
  );
}

/** Opens a fold from elsewhere on the page, and takes the reader and the keyboard there. */
export function openFold(id: string): void {
  const fold = document.getElementById(id) as HTMLDetailsElement;
  if (!fold.open) {
    // Its content is drawn after the toggle, and until then the page may be too short to scroll so far.
    fold.addEventListener("toggle", () => requestAnimationFrame(() => fold.scrollIntoView()), { once: true });
    fold.open = true;
  }
  fold.scrollIntoView();
  fold.querySelector("summary")!.focus({ preventScroll: true });
}
