import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * For a part of the page whose buttons go once they have done their work. Where the focus went with one, it moves
 * to the `fallback`, and the keyboard need not start again from the top.
 */
export function useKeptFocus<Part extends HTMLElement>(fallback: () => HTMLElement | null | undefined) {
  const ref = useRef<Part>(null);
  const focused = ref.current?.contains(document.activeElement) ? document.activeElement : null;
  useLayoutEffect(() => {
    if (focused && !focused.isConnected && document.hasFocus()) fallback()?.focus({ preventScroll: true });
  });
  return ref;
}
