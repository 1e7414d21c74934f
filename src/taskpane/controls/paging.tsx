import { useState } from "preact/hooks";
import { formatCount } from "../../input/wording";
import { Button } from "./button";

/** The first items of a long list, and a button for more: thousands of elements at once would freeze the page. */
export function usePaging<Item>(items: readonly Item[], pageSize: number, noun: string) {
  const [pages, setPages] = useState(1);
  const shown = items.slice(0, pages * pageSize);
  const more = shown.length < items.length && (
    <div>
      <Button look="link" onClick={() => setPages(pages + 1)}>
        Show more ({formatCount(shown.length)} of {formatCount(items.length)} {noun})
      </Button>
    </div>
  );
  return { shown, more };
}
