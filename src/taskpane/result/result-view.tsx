import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { formatCount } from "../../input/wording";
import type { Result } from "../analysis/run";
import { Fold } from "../controls/fold";
import { MessageBar } from "../controls/message-bar";
import { CopyableText } from "./copyable-text";
import { FactorCounts } from "./factor-counts";
import { Figures } from "./figures";
import { TableView } from "./table-view";

interface Props {
  result: Result;
  busy: boolean;
  onFactorCount(count: number): void;
  /** The way to the full results: links to the sheets, or a download. */
  children: ComponentChildren;
}

/** Keeps such as "N = 175" on one line. */
const keepEquations = (text: string) =>
  text.split(/(\S{1,12} [=<] \S{1,12})/).map((part, i) => (i % 2 ? <span class="unbroken">{part}</span> : part));

export function ResultView({ result, busy, onFactorCount, children }: Props) {
  const { label, analysis, loadings, tables, methods, report } = result;
  const { verdict, syntax } = analysis;
  const notes = analysis.notes.filter((note) => !verdict.doubts.includes(note.message));
  const figures = report.sheets.flatMap((sheet) => sheet.figures);

  // The result may begin below the fold, and a screen reader should go on from here, unless the user is in the grid.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
    const { top } = heading.current!.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) heading.current?.scrollIntoView();
  }, []);

  return (
    <section class="result stack" aria-labelledby="result">
      <div>
        <h2 id="result" ref={heading} tabIndex={-1}>
          Result
        </h2>
        <p class="hint">
          {label} · N = {formatCount(analysis.n)}
        </p>
      </div>
      <div class="verdict">
        <p class="verdict-summary">{keepEquations(verdict.summary)}</p>
        <p>{verdict.reason}</p>
        <p>{keepEquations(verdict.fit)}</p>
      </div>
      {verdict.doubts.length > 0 && <MessageBar tone="warning" text="What to doubt" details={verdict.doubts} />}
      {children}
      {analysis.factorCount > 0 && (
        <>
          <h3>{loadings.title}</h3>
          <TableView table={loadings} />
        </>
      )}
      <FactorCounts analysis={analysis} busy={busy} onChoose={onFactorCount} />
      <Figures figures={figures} />
      <div>
        {tables.map((table) => (
          <Fold title={table.title}>
            <TableView table={table} />
          </Fold>
        ))}
        {notes.length > 0 && (
          <Fold title="Notes" hint={String(notes.length)}>
            <ul>
              {notes.map((note) => (
                <li>{note.message}</li>
              ))}
            </ul>
          </Fold>
        )}
        {syntax && (
          <Fold title="lavaan syntax">
            <CopyableText shown={syntax.model} copied={syntax.script} action="Copy the R script" code />
          </Fold>
        )}
        <Fold title="Methods paragraph">
          <CopyableText shown={methods} copied={methods} action="Copy the paragraph" />
        </Fold>
      </div>
    </section>
  );
}
