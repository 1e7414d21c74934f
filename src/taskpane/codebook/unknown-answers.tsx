/** Asks for the order of answer labels that are not known. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Preview } from "../../input/preview";
import { listed, listedNames } from "../../input/wording";
import { Button } from "../controls/button";
import type { Choices, Form } from "../analysis/form";
import { fieldText } from "../analysis/option-labels";

const MOST_NAMES = 2;

interface OrderProps {
  labels: string[];
  /** Gives the labels from low to high, and those that mean no answer. */
  onDone(order: string[], missing: string[]): void;
  /** A further way out. */
  children: ComponentChildren;
}

/** Lets the user put labels in order. Nothing is used until the order is confirmed. */
function AnswerOrder({ labels, onDone, children }: OrderProps) {
  const [order, setOrder] = useState(labels);
  const missing = labels.filter((label) => !order.includes(label));
  // A button that is moved in the page loses the focus.
  const pressed = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => pressed.current?.focus(), [order]);
  const move = (from: number, to: number) => {
    pressed.current = document.activeElement as HTMLElement | null;
    setOrder(order.map((label, i) => (i === from ? order[to] : i === to ? order[from] : label)));
  };
  const rearrange = (next: string[]) => {
    pressed.current = null;
    setOrder(next);
  };

  return (
    <>
      <ol class="order" aria-label="Answers from low to high">
        {order.map((label, i) => (
          <li key={label}>
            <span>{label}</span>
            <Button look="icon" label={`Move up: ${label}`} unavailable={i === 0} onClick={() => move(i, i - 1)}>
              ↑
            </Button>
            <Button
              look="icon"
              label={`Move down: ${label}`}
              unavailable={i === order.length - 1}
              onClick={() => move(i, i + 1)}
            >
              ↓
            </Button>
            <Button
              look="icon"
              label={`Count as no answer: ${label}`}
              unavailable={order.length <= 2}
              onClick={() => rearrange(order.filter((other) => other !== label))}
            >
              ×
            </Button>
          </li>
        ))}
      </ol>
      {missing.length > 0 && (
        <p class="hint">
          Counted as no answer: {listed(missing)}.{" "}
          <Button look="link" onClick={() => rearrange([...order, ...missing])}>
            Put back
          </Button>
        </p>
      )}
      <div class="row">
        <Button onClick={() => onDone(order, missing)}>Use this order</Button>
        <Button look="link" onClick={() => rearrange([...order].reverse())}>
          Reverse
        </Button>
        {children}
      </div>
    </>
  );
}

/** Takes a set of labels into the choices, in place of any earlier order of them. */
function adoptOrder({ choices, set }: Form, order: string[], missing: string[]): void {
  const others = (choices.answers ?? []).filter((labels) => !labels.every((l) => [...order, ...missing].includes(l)));
  const missingCodes = [choices.missingCodes, missing].map(fieldText).filter(Boolean).join(", ");
  set({ answers: [...others, order], missingCodes });
}

const leaveOut = ({ include = [], exclude = [] }: Choices, names: string[]): Choices => ({
  include: include.filter((name) => !names.includes(name)),
  exclude: [...exclude, ...names],
});

export function UnknownAnswers({ preview: { unknownAnswers, columns }, form }: { preview: Preview; form: Form }) {
  const shortName = (name: string) => columns.find((column) => column.name === name)?.shortName ?? name;
  return unknownAnswers.map(({ labels, columns: names }) => (
    <fieldset key={String(labels)} class="stack asking">
      <legend>Put these answers in order</legend>
      <p class="hint">
        From low to high, for {listedNames(names.map(shortName), MOST_NAMES)}. The data suggest this order, but cannot
        tell which end is the high one.
      </p>
      <AnswerOrder labels={labels} onDone={(order, missing) => adoptOrder(form, order, missing)}>
        <Button look="link" onClick={() => form.set(leaveOut(form.choices, names))}>
          Not items
        </Button>
      </AnswerOrder>
    </fieldset>
  ));
}
