import { Button } from "../controls/button";

/** Stands in for the data card while no data is selected. */
export function Welcome({ savedCount, onShowSaved }: { savedCount: number; onShowSaved(): void }) {
  return (
    <section class="card welcome stack" aria-labelledby="welcome">
      <img src="assets/icon.svg" alt="" width={48} height={48} />
      <h2 id="welcome">Select your data</h2>
      <p>
        One cell inside it is enough. SCFA takes a row for each case and a column for each variable, or a correlation or
        covariance matrix.
      </p>
      {savedCount > 0 && (
        <Button look="link" onClick={onShowSaved}>
          This workbook holds {savedCount === 1 ? "an analysis" : `${savedCount} analyses`}
        </Button>
      )}
    </section>
  );
}

/** Stands in for the result until there is one. */
export function FirstSteps(props: { busy: boolean; onSample(): void; onShowFormulas(): void }) {
  return (
    <section class="first-steps stack" aria-labelledby="first-steps">
      <h2 id="first-steps">New to SCFA?</h2>
      <p class="hint">
        The sample has 2,000 cases with six known factors. It goes on a new sheet, as results do: your cells are never
        changed, and your data never leaves your computer.
      </p>
      <div class="row">
        <Button unavailable={props.busy} onClick={props.onSample}>
          Insert sample data
        </Button>
        <Button look="link" onClick={props.onShowFormulas}>
          See the formulas
        </Button>
      </div>
    </section>
  );
}
