import { useState } from "preact/hooks";
import { findFormulas } from "../../excel/sharing/find-formulas";
import { freezeFormulas } from "../../excel/sharing/freeze";
import { countFrozenFormulas } from "../../excel/sharing/restorable";
import { restoreFormulas } from "../../excel/sharing/restore";
import { counted } from "../../input/wording";
import { outcome, type Activity } from "../activity";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { MessageBar } from "../controls/message-bar";
import { useLoaded } from "../use-loaded";

/** Prepare to share, which asks before it turns formulas into values, and the way back. */
export function Sharing({ activity }: { activity: Activity }) {
  const busy = activity.running !== null;
  const [formulaCount, ask] = useState(0);
  const { value: frozenCount = 0, problem } = useLoaded(countFrozenFormulas, [busy]);

  const prepare = () =>
    activity.perform("Looking for formulas", async ({ signal }) => {
      const { length } = await findFormulas(signal);
      if (length === 0) return outcome("There are no SCFA formulas to convert. The workbook is ready to share.", []);
      ask(length);
    });
  const freeze = () => {
    ask(0);
    activity.perform("Converting formulas", async (watch) => {
      const { frozen, skipped } = await freezeFormulas(watch);
      const next = skipped.length === 0 ? " Save the workbook, and it is ready to share." : "";
      return outcome(`Converted ${counted(frozen, "formula")} to values.${next}`, skipped);
    });
  };
  const restore = () =>
    activity.perform("Restoring formulas", async (watch) => {
      try {
        const { restored, kept } = await restoreFormulas(watch);
        return outcome(`Restored ${counted(restored, "formula")}.`, kept);
      } catch (error) {
        if (error !== watch.signal.reason) throw error;
        return { tone: "info", text: "Cancelled. The formulas not yet restored are still on record." };
      }
    });

  return (
    <section class="stack" aria-labelledby="sharing">
      <h2 id="sharing">Sharing</h2>
      <p>
        Result sheets open anywhere. SCFA formulas need the add-in, so turn them into values before you send the file.
      </p>
      {problem && <MessageBar tone="warning" text={problem} />}
      <div class="row">
        <Button unavailable={busy} onClick={prepare}>
          Prepare to share
        </Button>
        {frozenCount > 0 && (
          <Button unavailable={busy} onClick={restore}>
            Restore formulas
          </Button>
        )}
      </div>
      {frozenCount > 0 && <p class="hint">{counted(frozenCount, "formula")} can be restored.</p>}
      {formulaCount > 0 && (
        <Dialog title={`Convert ${counted(formulaCount, "formula")} to values?`} onClose={() => ask(0)}>
          <p>
            The results will stay as they are now and stop following the data. Each formula is recorded in the workbook,
            so you can restore it here.
          </p>
          <div class="row">
            <Button look="primary" onClick={freeze}>
              Convert to values
            </Button>
            <Button onClick={() => ask(0)}>Keep formulas</Button>
          </div>
        </Dialog>
      )}
    </section>
  );
}
