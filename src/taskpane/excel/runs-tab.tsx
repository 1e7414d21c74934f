import { useState } from "preact/hooks";
import { canSeeNotes } from "../../excel/host";
import { deleteAnalysis, renameAnalysis } from "../../excel/runs/manage";
import { dataState, type SavedAnalysis } from "../../excel/stored/analyses";
import { counted, listed } from "../../input/wording";
import { describeError, outcome } from "../activity";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { MessageBar } from "../controls/message-bar";
import { hasCorrectedFit, whyCorrected } from "../runs/reopen";
import { RunList } from "../runs/run-list";
import { useLoaded } from "../use-loaded";
import type { ListedRun } from "./listed-runs";
import { SheetLinks } from "./sheet-links";
import type { Workspace } from "./use-workspace";

const STATES = {
  unchanged: "Data unchanged",
  changed: "Data has changed",
  missing: "Data not found",
};

type Check = { state: keyof typeof STATES } | { problem: string };

/** Checks the analyses against their data one after another, since each check reads the whole range. */
function useChecks(analyses: SavedAnalysis[] | undefined, revisions: unknown[]): Record<string, Check | undefined> {
  const [checks, setChecks] = useState<Record<string, Check>>({});
  useLoaded(
    async (signal) => {
      const known = new Map<string, Check>();
      for (const analysis of analyses ?? []) {
        const data = JSON.stringify([analysis.source, analysis.fingerprint]);
        const check =
          known.get(data) ??
          (await dataState(analysis, { signal }).then(
            (state) => ({ state }),
            (error) => ({ problem: describeError(error) }),
          ));
        signal.throwIfAborted();
        known.set(data, check);
        setChecks((earlier) => ({ ...earlier, [analysis.id]: check }));
      }
    },
    [analyses, ...revisions],
  );
  return checks;
}

function CheckBadge({ check }: { check?: Check }) {
  if (!check) return <p class="badge">Checking the data…</p>;
  if ("problem" in check) return <p class="hint">The data could not be checked. {check.problem}</p>;
  return <p class={`badge ${check.state}`}>{STATES[check.state]}</p>;
}

const when = (created: string) => new Date(created).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

function DeleteDialog(props: { stored: SavedAnalysis; onDelete(): void; onClose(): void }) {
  const { stored, onDelete, onClose } = props;
  const notes = canSeeNotes() ? "" : " This Excel does not tell SCFA of yellow notes, so any on them would be lost.";
  const edits = stored.canTellEdits ? `A sheet that was edited stays.${notes}` : "Any edits on them would be lost.";
  const names = stored.sheets.map(({ name }) => name);
  return (
    <Dialog title={`Delete "${stored.name}"?`} onClose={onClose}>
      <p>
        {names.length > 0
          ? `Its record goes, and with it ${counted(names.length, "sheet")}: ${listed(names)}. ${edits}`
          : "Its record goes from the workbook."}{" "}
        This cannot be undone.
      </p>
      <div class="row">
        <Button look="primary" onClick={() => (onClose(), onDelete())}>
          Delete the run
        </Button>
        <Button onClick={onClose}>Keep</Button>
      </div>
    </Dialog>
  );
}

/** The runs of this sitting, and those embedded in the workbook. */
export function RunsTab({ workspace, onRun }: { workspace: Workspace; onRun(run: ListedRun): void }) {
  const { activity, subject, history, sheets, saved, runs, relist } = workspace;
  const { analyses, problems = [] } = saved.value ?? {};
  const checks = useChecks(saved.loading ? undefined : analyses, [subject.glance.value]);
  const [toDelete, ask] = useState<ListedRun>();
  const forget = (run: ListedRun) => history.runs.some(({ id }) => id === run.id) && history.forget(run);

  const rename = (run: ListedRun, name: string) => {
    history.rename(run, name);
    // Leaving the box for a button renames too, and must not make the pane busy for that button.
    if (run.stored) {
      renameAnalysis(run.stored.id, name).then(relist, (error) =>
        activity.say({ tone: "error", text: describeError(error) }),
      );
    }
  };
  const remove = (run: ListedRun, { id }: SavedAnalysis) =>
    activity.perform(
      "Deleting",
      async () => {
        const { kept } = await deleteAnalysis(id);
        sheets.forget(id);
        forget(run);
        relist();
        return outcome("The run was deleted.", kept);
      },
      { cancelable: false },
    );

  return (
    <section class="stack" aria-labelledby="runs">
      <h2 id="runs">Runs</h2>
      {[...(saved.problem ? [saved.problem] : []), ...problems].map((text) => (
        <MessageBar tone="warning" text={text} />
      ))}
      <p class="hint">
        {runs.length === 0 && "None yet. "}Each set of items and factors that you try is a run. Those with sheets stay
        in the workbook, also for whoever gets it, and so do your latest choices.
      </p>
      <RunList
        runs={runs}
        current={history.current}
        busy={activity.running !== null}
        onRun={onRun}
        onRename={rename}
        onDelete={(run) => (run.stored ? ask(run) : forget(run))}
      >
        {({ stored }) =>
          stored && (
            <>
              <p class="hint">{stored.solution.verdict.summary}</p>
              {hasCorrectedFit(stored) && (
                <p class="hint">{whyCorrected(stored)} Run it again for the corrected figures.</p>
              )}
              <div class="row">
                <CheckBadge check={checks[stored.id]} />
                <p class="hint">{when(stored.created)}</p>
              </div>
              {stored.sheets.length > 0 ? (
                <SheetLinks sheets={stored.sheets} activity={activity} />
              ) : (
                <p class="hint">Its sheets are gone. Run it again to write new ones.</p>
              )}
            </>
          )
        }
      </RunList>
      {toDelete?.stored && (
        <DeleteDialog
          stored={toDelete.stored}
          onDelete={() => remove(toDelete, toDelete.stored!)}
          onClose={() => ask(undefined)}
        />
      )}
    </section>
  );
}
