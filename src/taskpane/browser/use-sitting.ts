import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { ScfaError } from "../../input/errors";
import { parseOptions } from "../../input/options/options";
import type { Options } from "../../input/types";
import type { Watch } from "../../worker/protocol";
import { outcome, useActivity, type Message } from "../activity";
import type { DataSource } from "../analysis/data";
import { stampOf } from "../analysis/form";
import { inPaneWords } from "../analysis/note-words";
import { analyseData } from "../analysis/run";
import { useForms } from "../analysis/use-forms";
import { useLoop } from "../analysis/use-loop";
import { optionsToResume, reopenedMessage } from "../runs/reopen";
import { useHistory } from "../runs/use-history";
import { openData, type Offer, type OpenedData, type StoredWork } from "./open-data";
import { saveWorkbook } from "./save-workbook";

export type Sitting = ReturnType<typeof useSitting>;

/** The state of the page with no Excel, which lasts only as long as the page, and what can be done with it. */
export function useSitting(firstMessage: Message | null) {
  const activity = useActivity(firstMessage);
  const [opened, setOpened] = useState<{ data: OpenedData; source: DataSource<OpenedData>; stored?: StoredWork }>();
  const { data, source, stored } = opened ?? {};
  const forms = useForms();
  const form = forms.of(data?.id ?? "");
  const loop = useLoop(source, forms);
  const storedRuns = useMemo(() => (stored && data ? [asRun(stored, data)] : []), [opened]);
  const history = useHistory(loop.result, () => null, storedRuns);

  /** The choices that the data came with or was last saved with, and whether a workbook holds their result. */
  const [kept, keep] = useState({ stamp: "", isSaved: false });
  const keepChoices = (dataId: string, isSaved: boolean) => keep({ stamp: stampOf(forms.of(dataId).choices), isSaved });
  const hasUnsavedChoices = data !== undefined && stampOf(form.choices) !== kept.stamp;
  useLeaveWarning(hasUnsavedChoices || (loop.result !== undefined && !kept.isSaved));

  async function resume(source: DataSource<OpenedData>, work: StoredWork, watch: Watch): Promise<Message> {
    const data = await source.read(watch);
    const run = { ...work.run, options: parseOptions(work.run.options) };
    const analyse = (options: Options) => analyseData(data, options, watch);
    const later = work.leftOff && parseOptions(work.leftOff.options);
    const options = await optionsToResume(run, later, work.fingerprint, analyse);
    loop.adopt(data.id, withoutGaps(options, work), (work.leftOff ?? run).reporting);
    const result = await loop.run(source, watch);
    keepChoices(data.id, true);
    const message = reopenedMessage(run, { ...result, data: work }, !work.leftOff);
    // The pane leaves such rows out, which may be all that has "changed".
    const hidden =
      work.fingerprint !== run.fingerprint && data.origin?.notes?.find(({ code }) => code === "hidden-rows");
    return hidden ? { ...message, details: [...(message.details ?? []), inPaneWords(hidden)] } : message;
  }

  const open = (offer: Offer) =>
    activity.perform("Reading the data", async (watch) => {
      const { data, stored, problems = [] } = await openData(offer, watch);
      const source = { id: data.id, read: async () => data };
      setOpened({ data, source, stored });
      keepChoices(data.id, false);
      history.runs.forEach(history.forget);
      const resumed = stored && (await resume(source, stored, watch));
      if (problems.length === 0) return resumed;
      return outcome(resumed?.text ?? "Only the data was opened.", [...(resumed?.details ?? []), ...new Set(problems)]);
    });

  /** Saves the workbook from which the work can be resumed, and gives its name. */
  async function saveWork(watch: Watch): Promise<string> {
    const result = await loop.run(source!, watch);
    const name = await saveWorkbook(result, result.data.name, { run: history.record(result).name }, watch);
    keepChoices(result.data.id, true);
    return name;
  }

  const analyse = () =>
    activity.perform("Analysing", async (watch) => {
      if (!source) throw new ScfaError("no-data", "There is no data yet. Open a file, paste cells or take the sample.");
      await loop.run(source, watch);
    });

  return { activity, data, source, forms, form, loop, history, hasUnsavedChoices, open, analyse, saveWork };
}

/** So that a resumed run keeps its name. */
const asRun = ({ run, fingerprint }: StoredWork, data: OpenedData) => ({
  ...run,
  id: run.created,
  label: data.label,
  fingerprint: fingerprint === run.fingerprint ? data.fingerprint : run.fingerprint,
  outline: run.solution,
});

/** A file is read as one rectangle, so of a run on several areas only the columns that it had are taken. */
function withoutGaps(options: Options, { run }: StoredWork): Options {
  return run.analysed.includes(",") && !options.items?.length ? { ...options, items: run.solution.variables } : options;
}

/** Has the browser ask before the page is closed or reloaded. */
function useLeaveWarning(isAtStake: boolean): void {
  const latest = useRef(isAtStake);
  latest.current = isAtStake;
  useEffect(() => {
    const warn = (event: BeforeUnloadEvent) => {
      if (!latest.current) return;
      event.preventDefault();
      // Safari, and Chrome before 119, ask only for this.
      event.returnValue = true;
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, []);
}
