import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Data } from "../analysis/data";
import type { Result } from "../analysis/run";
import { isSameRun, outlineOf, usualName, type Run } from "./run";

const MOST_RUNS = 30;

/** The runs that have been shown since the page opened. */
export interface History<Place> {
  /** The newest first, each with the place where its data is found again. */
  runs: (Run & { place: Place })[];
  /** The run of a result, which is added if it is new. */
  record(result: Result): Run;
  /** The run on show, and the one that it followed. */
  current?: Run;
  previous?: Run;
  rename(run: Run, name: string): void;
  forget(run: Run): void;
}

/** `stored` are the runs that the workbook holds: one that is shown again keeps its name. */
export function useHistory<Read extends Data, Place>(
  result: Result<Read> | undefined,
  placeOf: (data: Read) => Place,
  stored: Run[] = [],
): History<Place> {
  const [, redraw] = useState({});
  const runs = useRef<History<Place>["runs"]>([]);
  const visited = useRef<string[]>([]);
  // Work that began some renders ago records its result too.
  const held = useRef(stored);
  held.current = stored;
  const change = (next: History<Place>["runs"]) => {
    runs.current = next.slice(0, MOST_RUNS);
    redraw({});
  };

  function record({ data, options, analysis }: Result): Run {
    const { label, fingerprint } = data;
    const found = { label, fingerprint, options, outline: outlineOf(analysis), place: placeOf(data as Read) };
    const known = runs.current.find((run) => isSameRun(run, found));
    const taken = [...runs.current, ...held.current].map(({ name }) => name);
    const noun = options.method === "key" ? "scale" : "factor";
    const name = (known ?? held.current.find((run) => isSameRun(run, found)))?.name ?? usualName(analysis, taken, noun);
    const run = { ...found, id: known?.id ?? crypto.randomUUID(), name };
    visited.current = [run.id, ...visited.current.filter((id) => id !== run.id)];
    change(known ? runs.current.map((other) => (other === known ? run : other)) : [run, ...runs.current]);
    return run;
  }
  useLayoutEffect(() => void (result && record(result)), [result]);

  const seen = visited.current.flatMap((id) => runs.current.filter((run) => run.id === id));
  const current = result && seen.find((run) => isSameRun(run, { ...result.data, options: result.options }));
  return {
    runs: runs.current,
    record,
    current,
    previous: current && seen.find((run) => run !== current),
    rename: (renamed, name) => change(runs.current.map((run) => (isSameRun(run, renamed) ? { ...run, name } : run))),
    forget: (gone) => change(runs.current.filter((run) => !isSameRun(run, gone))),
  };
}
