import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../input/wording";
import { gradedFamily, gradedIndices } from "../../scfa/fit-grade";
import { bounded } from "../../stats/notation";
import { Button } from "../controls/button";
import { TextInput } from "../controls/fields";
import { Comparison } from "./comparison";
import { differences } from "./differences";
import { isSameRun, runInProse, type Run } from "./run";

interface Props<Listed> {
  /** The newest first. */
  runs: Listed[];
  current?: Run;
  busy: boolean;
  onRun(run: Listed): void;
  onRename(run: Listed, name: string): void;
  onDelete(run: Listed): void;
  /** What the host has to add about a run. */
  children?(run: Listed): ComponentChildren;
}

function summaryOf({ name, options, outline: { factorCount, variables, n, fit } }: Run): string {
  const [family, { cfi, rmsea }] = [gradedFamily(fit), gradedIndices(fit)];
  const indices = Object.entries({ CFI: cfi, RMSEA: rmsea }).flatMap(([index, value]) =>
    value === null ? [] : `${family ? `${family} ` : ""}${index}\u00a0${bounded(value, 3)}`,
  );
  const size = [
    counted(factorCount, options.method === "key" ? "scale" : "factor"),
    counted(variables.length, "item"),
  ].filter((part) => !name.includes(part));
  return [...size, counted(n, "case"), ...indices].join(", ");
}

/** The runs, each with what sets it apart from the one below. Choosing Compare on two of them compares them. */
export function RunList<Listed extends Run>(props: Props<Listed>) {
  const { runs, current, busy, onRun, onRename, onDelete, children } = props;
  const [pickedIds, pick] = useState<string[]>([]);
  const picked = runs.filter(({ id }) => pickedIds.includes(id));
  const toggle = (run: Listed) =>
    pick(picked.includes(run) ? [] : [...(runs.length === 2 ? runs : [...picked, run])].map(({ id }) => id));
  const compareText = (run: Listed) =>
    picked.length !== 1 ? "Compare" : picked.includes(run) ? "Stop comparing" : "Compare with this";

  return (
    <>
      {runs.map((run, index) => {
        const isShown = current !== undefined && isSameRun(run, current);
        const changes = index + 1 < runs.length ? differences(runs[index + 1], run) : [];
        return (
          <article key={run.id} class={isShown ? "card stack run current" : "card stack run"} aria-label={run.name}>
            <div>
              <TextInput
                aria-label="Name of the run"
                value={run.name}
                waitsForEnd
                onChange={(name) => name.trim() && onRename(run, name.trim())}
              />
              <p class="hint">{isShown ? `${run.label} · on show` : run.label}</p>
            </div>
            <p class="small">{summaryOf(run)}</p>
            {changes.length > 0 && (
              <p class="hint">
                Changed since {runInProse(runs[index + 1].name)}: {changes.join("; ")}.
              </p>
            )}
            {children?.(run)}
            <div class="row">
              <Button unavailable={busy} onClick={() => onRun(run)}>
                Run again
              </Button>
              {runs.length > 1 && (
                <Button look="link" onClick={() => toggle(run)}>
                  {compareText(run)}
                </Button>
              )}
              <Button look="link" unavailable={busy} onClick={() => onDelete(run)}>
                Delete
              </Button>
            </div>
          </article>
        );
      })}
      {picked.length === 2 && <Comparison runs={[picked[1], picked[0]]} onChoose={onRun} onClose={() => pick([])} />}
    </>
  );
}
