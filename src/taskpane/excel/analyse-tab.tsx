import type { Located } from "../../excel/read/locate";
import { insertSample } from "../../excel/write/insert";
import type { Watch } from "../../worker/protocol";
import { DataCard } from "../analysis/data-card";
import { OptionsFold } from "../analysis/options";
import { useHeadStart } from "../analysis/use-head-start";
import { itemNamesOf, usePreview } from "../analysis/use-preview";
import { Button } from "../controls/button";
import { MessageBar } from "../controls/message-bar";
import { ResultView } from "../result/result-view";
import { CompareWithPrevious } from "../runs/comparison";
import { CodebookSheet } from "./codebook-sheet";
import { ImportFile } from "./import-file";
import { KeyFromRange } from "./key-from-range";
import { AddScores, StaleScores } from "./scores";
import { SheetLinks } from "./sheet-links";
import { byRecency } from "./stored-run-for";
import type { Workspace } from "./use-workspace";
import { FirstSteps, Welcome } from "./welcome";
import { WordReport } from "./word-report";

/** A click on a column or two of the analysed sheet is a look at the data, not a choice of other data. */
function otherSelection({ selection, subject, loop }: Workspace): Located | undefined {
  const selected = selection.seen.value;
  if (!selected || !loop.result || subject.range!.isAt(selected)) return undefined;
  const isSameSheet = selected.source.sheet.id === loop.result.data.located.source.sheet.id;
  return isSameSheet && (selected.columnCount < 3 || selected.rowCount < 3) ? undefined : selected;
}

function OtherSelection({ located, workspace }: { located: Located; workspace: Workspace }) {
  const busy = workspace.activity.running !== null;
  return (
    <section class="other-data" aria-label="Other data">
      <p class="small">
        Selected: <b>{located.label}</b>
      </p>
      <Button look="link" unavailable={busy} onClick={() => workspace.subject.turnTo(located)}>
        Check it first
      </Button>
      <Button unavailable={busy} onClick={workspace.analyse}>
        Analyse
      </Button>
    </section>
  );
}

function Outcome({ workspace }: { workspace: Workspace }) {
  const { activity, subject, forms, loop, history, sheets, runs } = workspace;
  const { analysis, data } = loop.result!;
  const latest = (watch: Watch) => loop.run(subject.range!, watch);
  const compare = (
    <CompareWithPrevious {...history} onChoose={({ id }) => workspace.runAgain(runs.find((run) => run.id === id)!)} />
  );
  const mayBeStale = subject.glance.value?.part && !subject.range?.known && !activity.running && !loop.updating;
  const notices = (
    <>
      {mayBeStale && (
        <MessageBar
          tone="warning"
          text="The cells may have changed since this result."
          action={{ label: "Read them again", onClick: loop.update }}
        />
      )}
      <StaleScores workspace={workspace} />
    </>
  );
  const links = sheets.areCurrent && (
    <SheetLinks sheets={sheets.own} activity={activity}>
      <Button look="link" unavailable={activity.running !== null} onClick={() => workspace.write("new")}>
        Write new sheets
      </Button>
    </SheetLinks>
  );
  return (
    <ResultView
      key={data.id}
      analysis={analysis}
      loop={loop}
      form={forms.of(data.id)}
      compare={compare}
      notices={notices}
      sheets={links}
    >
      {analysis.kind === "cases" && analysis.factorCount > 0 && <AddScores workspace={workspace} />}
      <WordReport activity={activity} latest={latest} />
    </ResultView>
  );
}

/** The data, the choices and the result. */
export function AnalyseTab({ workspace, onShowRuns }: { workspace: Workspace; onShowRuns(): void }) {
  const { activity, selection, subject, forms, loop, saved, analyse } = workspace;
  const { range, glance } = subject;
  const busy = activity.running !== null;
  const data = glance.value ?? loop.result?.data;
  const form = forms.of(range?.id ?? "");
  const seen = usePreview(glance.value, form.choices, busy || loop.isBehind);
  useHeadStart(loop.result ? undefined : data, seen, form.choices);
  const other = otherSelection(workspace);
  const [latest] = byRecency(saved.value?.analyses ?? []).filter(({ source }) => source.sheet.id !== "");
  const problem = glance.problem ?? (!loop.result && selection.seen.problem);

  const addSample = () =>
    activity.perform(
      "Inserting the sample",
      async () => ({
        tone: "success",
        text: `The sample is on the sheet "${(await insertSample()).name}". Choose Analyse.`,
      }),
      { cancelable: false },
    );

  return (
    <>
      {other && <OtherSelection located={other} workspace={workspace} />}
      {problem && <MessageBar tone="warning" text={problem} />}
      {latest && range && !loop.result && !busy && (
        <MessageBar
          tone="info"
          text={`This workbook holds an analysis of ${latest.label}.`}
          action={{ label: "Resume it", onClick: workspace.resumeLatest }}
        />
      )}
      {data && (
        <DataCard key={data.id} data={data} seen={seen} form={form} onAnalyse={loop.result ? undefined : analyse}>
          <CodebookSheet
            codebook={(data.part && loop.result?.analysis.codebook) || (seen.value?.codebook ?? [])}
            formNow={() => forms.of(data.id)}
            activity={activity}
          />
        </DataCard>
      )}
      {selection.seen.value === null && !range && (
        <Welcome savedCount={saved.value?.analyses.length ?? 0} onShowSaved={onShowRuns} />
      )}
      <OptionsFold
        form={form}
        itemNames={itemNamesOf(seen.value)}
        keyFromRange={loop.result && <KeyFromRange range={range!} form={form} activity={activity} />}
      />
      {loop.result ? (
        <Outcome workspace={workspace} />
      ) : (
        <>
          <Button look="primary" unavailable={busy} onClick={analyse}>
            Analyse
          </Button>
          <FirstSteps busy={busy} onSample={addSample}>
            <ImportFile activity={activity} onImported={workspace.turnToImported} />
          </FirstSteps>
        </>
      )}
    </>
  );
}
