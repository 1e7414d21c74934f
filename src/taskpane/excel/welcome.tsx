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
