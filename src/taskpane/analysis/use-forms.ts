import { useRef, useState } from "preact/hooks";
import { FIRST_CHOICES, type Choices, type Form } from "./form";

/** These are habits of the user, which the next data takes over. Any other option means nothing for other data. */
const HABITS = new Set<string>([
  ...["method", "alpha", "correlation", "transform", "missing", "missingCodes", "input", "headers", "decimal"],
  ...[
    "diagonal",
    "adequacy",
    "reliability",
    "validity",
    "itemAnalysis",
    "syntax",
    "scores",
    "conventional",
    "rotation",
  ],
  ...["holdout", "bootstrap", "seed"],
]);

/** Testing a key is a method, but one that needs this data's key. */
const isHabit = ([name, value]: [string, unknown]) => HABITS.has(name) && !(name === "method" && value === "key");

export interface Forms {
  /** Always as of now, also inside work that began some renders ago. */
  of(dataId: string): Form;
  /** Forgets every choice but these. */
  replace(dataId: string, choices: Choices): void;
}

/** Each set of data keeps its own choices. New data starts with the options that the user last set. */
export function useForms(): Forms {
  const [, redraw] = useState({});
  const byData = useRef(new Map<string, Choices>()).current;
  const usual = useRef(FIRST_CHOICES);
  const choicesOf = (dataId: string): Choices => byData.get(dataId) ?? usual.current;
  function replace(dataId: string, choices: Choices): void {
    byData.set(dataId, choices);
    redraw({});
  }
  function set(dataId: string, changes: Choices): void {
    replace(dataId, { ...choicesOf(dataId), ...changes });
    const general = Object.entries(changes).filter(isHabit);
    usual.current = { ...usual.current, ...Object.fromEntries(general) };
  }
  return { of: (dataId) => ({ dataId, choices: choicesOf(dataId), set: (changes) => set(dataId, changes) }), replace };
}
