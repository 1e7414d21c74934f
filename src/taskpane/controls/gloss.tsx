import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";

const MARGIN = 8;

/** Puts a tip against its term, above it where there is room, and within the window. */
function place(tip: HTMLElement, term: HTMLElement): void {
  const { left, top, bottom } = term.getBoundingClientRect();
  const rightmost = document.documentElement.clientWidth - tip.offsetWidth - MARGIN;
  const lowest = innerHeight - tip.offsetHeight;
  tip.style.left = `${Math.max(MARGIN, Math.min(left, rightmost))}px`;
  tip.style.top = `${top > tip.offsetHeight ? top - tip.offsetHeight : Math.max(0, Math.min(bottom, lowest))}px`;
}

/** A statistic that says what it means on hover and on focus. Escape puts the explanation away. */
export function Gloss({ text, children }: { text: string; children: ComponentChildren }) {
  const [isShown, setShown] = useState(false);
  const [term, tip] = [useRef<HTMLElement>(null), useRef<HTMLElement>(null)];
  const id = useId();
  useLayoutEffect(() => void (isShown && place(tip.current!, term.current!)), [isShown]);
  useEffect(() => {
    if (!isShown) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener("keydown", ({ key }) => key === "Escape" && setShown(false), options);
    addEventListener("scroll", () => place(tip.current!, term.current!), options);
    return () => listening.abort();
  }, [isShown]);
  // Not on entering: a result that appears under a resting pointer would be covered at once.
  return (
    <span onMouseMove={() => setShown(true)} onMouseLeave={() => setShown(false)}>
      <span
        ref={term}
        class="glossed"
        tabIndex={0}
        aria-describedby={id}
        onFocus={() => setShown(true)}
        onBlur={() => setShown(false)}
      >
        {children}
      </span>
      <span ref={tip} id={id} class="gloss" role="tooltip" hidden={!isShown}>
        {text}
      </span>
    </span>
  );
}
