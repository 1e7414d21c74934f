import { useState } from "preact/hooks";
import { formatCount } from "../../input/wording";
import { bounded, fixed } from "../../stats/notation";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { destinations, differences } from "./differences";
import { runInProse, shortRunName, type Outline, type Run } from "./run";

const index = (value: number | null) => (value === null ? "" : bounded(value, 3));
const whole = (value: number | null) => (value === null ? "" : fixed(value, 0));

const FIGURES: Record<string, (outline: Outline) => string> = {
  Factors: ({ factorCount }) => String(factorCount),
  Items: ({ variables }) => String(variables.length),
  Cases: ({ n }) => formatCount(n),
  "χ² (df)": ({ fit }) => (fit.chiSquare === null ? "" : `${whole(fit.chiSquare)} (${fit.df})`),
  CFI: ({ fit }) => index(fit.cfi),
  TLI: ({ fit }) => index(fit.tli),
  RMSEA: ({ fit }) => index(fit.rmsea),
  SRMR: ({ fit }) => index(fit.srmr),
  "Robust CFI": ({ fit }) => index(fit.robust?.cfi ?? null),
  "Robust RMSEA": ({ fit }) => index(fit.robust?.rmsea ?? null),
  // A scaled test has no likelihood for it to rest on.
  BIC: ({ fit }) => (fit.scaled ? "" : whole(fit.bic)),
};

/** The figures that a scaled test changes. */
const SCALED = ["χ² (df)", "CFI", "TLI", "RMSEA"];

function caution(...runs: [Run, Run]): string {
  const [first, second] = runs.map(({ outline }) => JSON.stringify([outline.n, outline.variables]));
  const outdated = runs.find((run) => run.hasCorrectedFit);
  if (outdated) return `The fit of ${runInProse(outdated.name)} has since been corrected. Run it again to compare.`;
  const scaled = runs.filter(({ outline }) => outline.fit.scaled);
  if (scaled.length === 1) {
    return `χ², CFI, TLI and RMSEA are scaled in ${runInProse(scaled[0].name)} only, so they cannot be compared.`;
  }
  if (first !== second) return `The items or cases differ, so χ² ${scaled.length ? "" : "and BIC "}cannot be compared.`;
  if (scaled.length > 0) return "A difference in scaled χ² is no test. More factors nearly always fit better.";
  return "More factors nearly always fit better, so judge also by whether each one makes sense.";
}

interface Props<Compared> {
  /** The earlier run first. */
  runs: [Compared, Compared];
  onChoose(run: Compared): void;
  onClose(): void;
}

/** Two runs side by side: what differs, how each fits, and where the items went. */
export function Comparison<Compared extends Run>({ runs, onChoose, onClose }: Props<Compared>) {
  const [first, second] = runs;
  const figures = Object.entries(FIGURES).filter(([, figure]) => runs.some(({ outline }) => figure(outline) !== ""));
  const areScaled = runs.every(({ outline }) => outline.fit.scaled);
  const moves = destinations(first.outline, second.outline);
  return (
    <Dialog title="Compare runs" onClose={onClose}>
      <div class="stack scroller" role="group" aria-label="Comparison" tabIndex={0}>
        <table class="compared" aria-label="Size and fit">
          <thead>
            <tr>
              <td />
              {runs.map(({ name }) => (
                <th scope="col">{shortRunName(name)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {figures.map(([name, figure]) => (
              <tr>
                <th scope="row">{areScaled && SCALED.includes(name) ? `Scaled ${name}` : name}</th>
                {runs.map(({ outline }) => (
                  <td>{figure(outline)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p class="hint">{caution(first, second)}</p>
        <p class="small">
          In {runInProse(second.name)}: {differences(first, second).join("; ") || "no difference"}.
        </p>
        {moves.length > 0 && (
          <table class="compared" aria-label="Where the items went">
            <thead>
              <tr>
                <th scope="col" class="text">
                  Items of {runInProse(first.name)}
                </th>
                <th scope="col" class="text">
                  In {runInProse(second.name)}
                </th>
              </tr>
            </thead>
            <tbody>
              {moves.map(({ factor, size, places }) => (
                <tr>
                  <td class="text">
                    {factor} ({size})
                  </td>
                  <td class="text">{places}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
      <div class="pair">
        {runs.map((run) => (
          <Button onClick={() => (onClose(), onChoose(run))}>Use {runInProse(run.name)}</Button>
        ))}
      </div>
    </Dialog>
  );
}

/** A link that compares the run on show with the one that it followed. */
export function CompareWithPrevious(props: { current?: Run; previous?: Run; onChoose(run: Run): void }) {
  const { current, previous, onChoose } = props;
  const [isOpen, setOpen] = useState(false);
  if (!current || !previous) return null;
  return (
    <>
      <Button look="link" label="Compare with the run before" onClick={() => setOpen(true)}>
        Compare
      </Button>
      {isOpen && <Comparison runs={[previous, current]} onChoose={onChoose} onClose={() => setOpen(false)} />}
    </>
  );
}
