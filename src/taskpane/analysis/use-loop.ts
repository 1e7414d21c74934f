import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { dropOf } from "../../report/drops";
import type { Drop, ItemOrder } from "../../report/types";
import { renameFactor, type NamedRun } from "../../study/carry-names";
import type { WorkerContext } from "../../worker/client";
import { errorMessage, type Message, type Running } from "../activity";
import { ResultView } from "../result/result-view";
import type { Data, DataSource } from "./data";
import { optionsOf, stampOf, takeRemedy, type Choices } from "./form";
import type { Loop } from "./loop";
import { completed, runAnalysis, type Reporting, type Result } from "./run";
import type { Forms } from "./use-forms";

/** Stopping a worker throws its compiled code away, so an overtaken update gets this long to end by itself. */
const GRACE_MS = 500;
/** An update that is over sooner shows no progress bar. */
const QUIET_MS = 400;

const CANCELLED: Message = { tone: "error", text: "Cancelled." };

interface Shown<Read extends Data> {
  source: DataSource<Read>;
  result: Result<Read>;
  choices: Choices;
}

/** What the result on show said of each item that the user has since taken out, in the order of their going. */
function dropsBetween(before: Analysis, after: Analysis): Drop[] {
  const gone = before.variables.filter((name) => !after.variables.includes(name));
  const excluded = after.settings.exclude.filter((name) => gone.includes(name));
  // A whole block that goes by another choice is a choice of data, and no judgement of its items.
  const isOneUnticked = gone.length === 1 && before.method === after.method;
  return (isOneUnticked ? gone : excluded).map((name) => dropOf(before, before.variables.indexOf(name)));
}

/** `fingerprint` is that of the source's cells as last seen, where the result is to follow edits. */
export function useLoop<Read extends Data>(
  source: DataSource<Read> | undefined,
  forms: Forms,
  fingerprint?: string,
): Loop<Read> {
  const [last, show] = useState<Shown<Read>>();
  const [updating, setUpdating] = useState<Running | null>(null);
  const [problem, setProblem] = useState<Message>();
  const [attempt, setAttempt] = useState(0);
  /** By data: the factors as the user last saw or named them. */
  const named = useRef(new Map<string, NamedRun>()).current;
  /** By data: the last analysis shown, and what a report is to tell of the way there. */
  const trails = useRef(new Map<string, { analysis?: Analysis; drops: readonly Drop[] }>()).current;
  const [order, showOrder] = useState<ItemOrder>("factor");
  const orderNow = useRef(order);
  const setOrder = (next: ItemOrder) => showOrder((orderNow.current = next));
  const underWay = useRef<Promise<unknown>>(undefined);
  const shown = last?.source === source ? last : undefined;

  async function run(source: DataSource<Read>, watch: WorkerContext, isWanted = () => true, cells?: Read) {
    const { choices, set } = forms.of(source.id);
    const previous = named.get(source.id);
    // The view tells of its own failure to load, and the sheets can be written without it.
    const view = ResultView.preload().catch(() => {});
    const found = await runAnalysis(cells ?? (await source.read(watch)), optionsOf(choices), previous, watch);
    await view;
    const { analysis: before, drops: earlier = [] } = trails.get(source.id) ?? {};
    const drops = [...earlier, ...(before ? dropsBetween(before, found.analysis) : [])];
    const result: Result<Read> = { ...found, reporting: { drops, order: orderNow.current } };
    if (!isWanted()) return result;
    trails.set(source.id, { analysis: result.analysis, drops });
    const { names } = result.options;
    if (stampOf(forms.of(source.id).choices) === stampOf(choices)) {
      named.set(source.id, result.analysis);
      set({ names });
    }
    setProblem(undefined);
    show({ source, result, choices: { ...choices, names } });
    return result;
  }

  /** Starts an update, and gives the function that says it has been overtaken. */
  function startUpdate(source: DataSource<Read>): () => void {
    const controller = new AbortController();
    let state: "quiet" | "shown" | "over" = "quiet";
    const cancel = () => controller.abort();
    const onProgress = (fraction: number, stage: string) => {
      if (state === "shown") setUpdating({ stage, fraction: fraction || undefined, cancel });
    };
    const timer = setTimeout(() => ((state = "shown"), onProgress(0, "Updating")), QUIET_MS);
    const isWanted = () => state !== "over";
    const end = () => {
      if (state === "shown") setUpdating(null);
      state = "over";
      clearTimeout(timer);
    };
    const watch = { signal: controller.signal, onProgress, mayBeBrief: true };
    underWay.current = Promise.resolve(underWay.current)
      .then(() => (isWanted() ? run(source, watch, isWanted, source.lastRead) : undefined))
      .catch((error) => isWanted() && setProblem(controller.signal.aborted ? CANCELLED : errorMessage(error)))
      .finally(end);
    return () => {
      end();
      setTimeout(cancel, GRACE_MS);
    };
  }

  function adopt(dataId: string, choices: Choices, reporting?: Reporting): void {
    trails.set(dataId, { drops: reporting?.drops ?? [] });
    if (reporting?.order) setOrder(reporting.order);
    goBackTo(dataId, choices);
  }

  function goBackTo(dataId: string, choices: Choices): void {
    named.delete(dataId);
    forms.replace(dataId, choices);
  }

  const stamp = source && stampOf(forms.of(source.id).choices);
  const shownStamp = shown && stampOf(shown.choices);
  const isChanged = shown !== undefined && shownStamp !== stamp;
  const isEdited = shown !== undefined && fingerprint !== undefined && fingerprint !== shown.result.data.fingerprint;
  const attempted = useRef(attempt);
  useLayoutEffect(() => {
    const isAsked = attempted.current !== attempt;
    attempted.current = attempt;
    setProblem(undefined);
    if (shown && (isChanged || isEdited || isAsked)) return startUpdate(shown.source);
  }, [source, stamp, shownStamp, fingerprint, attempt]);

  return {
    result: shown?.result,
    isBehind: (isChanged || isEdited) && problem === undefined,
    updating,
    problem,
    takeRemedy: (remedy) => source && takeRemedy(forms.of(source.id), remedy),
    update: () => setAttempt(attempt + 1),
    undo: isChanged ? () => goBackTo(shown.source.id, shown.choices) : undefined,
    run: async (source, watch) => completed(await run(source, watch), watch),
    adopt,
    order,
    setOrder,
    changeFactor(factor, change) {
      if (!shown) return;
      const { id } = shown.source;
      // The user may name the next factor before the result for the last name has come.
      const before = named.get(id) ?? shown.result.analysis;
      const names = renameFactor(before, factor, change);
      const loadings = before.loadings.map((row) => row.map((x, f) => (f === factor && change.flip ? -x : x)));
      named.set(id, { ...before, loadings, settings: { names } });
      forms.of(id).set({ names });
    },
  };
}
