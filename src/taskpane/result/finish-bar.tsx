import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * The ways to take the result away, fixed to the foot of the window. In the page's order it follows the verdict, so
 * that the keyboard reaches it without passing every item. The page leaves room for it by `--finish-height`.
 */
export function FinishBar({ children }: { children: ComponentChildren }) {
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    const measure = () => style.setProperty("--finish-height", `${bar.current?.offsetHeight ?? 0}px`);
    const observer = new ResizeObserver(measure);
    observer.observe(bar.current!);
    measure();
    return () => {
      observer.disconnect();
      style.removeProperty("--finish-height");
    };
  }, []);
  return (
    <div ref={bar} class="finish" role="group" aria-label="Scores and report">
      {children}
    </div>
  );
}
