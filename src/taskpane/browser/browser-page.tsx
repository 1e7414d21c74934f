import { useState } from "preact/hooks";
import { INSTALL_PAGE, isOffline, OFFLINE_PAGE } from "../../site/links";
import { DataCard } from "../analysis/data-card";
import { OptionsFold } from "../analysis/options";
import { useHeadStart } from "../analysis/use-head-start";
import { itemNamesOf, usePreview } from "../analysis/use-preview";
import { ActivityBar } from "../controls/activity-bar";
import { Button } from "../controls/button";
import { SelectField } from "../controls/fields";
import { Fold } from "../controls/fold";
import { HelpLink } from "../controls/help-link";
import { Logo } from "../controls/logo";
import { ResultView } from "../result/result-view";
import { UpdateProblem, useStaleMessage } from "../result/update-problem";
import { CompareWithPrevious } from "../runs/comparison";
import type { Run } from "../runs/run";
import { RunList } from "../runs/run-list";
import { DataPicker } from "./data-picker";
import { DiscardDialog } from "./discard-dialog";
import { Downloads, downloadWork } from "./downloads";
import type { Offer } from "./open-data";
import { useSitting } from "./use-sitting";
import "./browser-page.css";

/** The page with no Excel: data comes from a file or the clipboard, and the results leave as downloads. */
export function BrowserPage({ warning }: { warning?: string }) {
  const sitting = useSitting(warning ? { tone: "warning", text: warning } : null);
  const { activity, data, forms, form, loop, history, analyse } = sitting;
  const busy = activity.running !== null;
  const { result } = loop;
  const seen = usePreview(data, form.choices, busy || loop.isBehind);
  useHeadStart(result ? undefined : data, seen, form.choices);
  useStaleMessage(loop, activity);

  const [waiting, setWaiting] = useState<Offer>();
  const open = (offer: Offer) => (sitting.hasUnsavedChoices ? setWaiting(offer) : sitting.open(offer));
  const runAgain = ({ options }: Run) => forms.replace(data!.id, { ...options, names: form.choices.names });

  return (
    <div class={result ? "page with-result" : "page"}>
      <Masthead />
      <main class="columns">
        <div class="stack">
          <DataPicker busy={busy} compact={data !== undefined} onOffer={open} />
          {data?.workbook && (
            <SelectField
              label="Sheet"
              value={data.workbook.sheet}
              choices={data.workbook.sheets.map((name) => [name, name])}
              onChange={(sheet) => open({ file: data.workbook!.file, sheet })}
            />
          )}
          {data && (
            <DataCard key={data.id} data={data} seen={seen} form={form} onAnalyse={result ? undefined : analyse} />
          )}
          <OptionsFold form={form} itemNames={itemNamesOf(seen.value)} />
          {history.runs.length > 1 && (
            <Fold title="Runs" hint={String(history.runs.length)}>
              <RunList {...history} busy={busy} onRun={runAgain} onRename={history.rename} onDelete={history.forget} />
            </Fold>
          )}
          {!result && (
            <Button look="primary" unavailable={busy} onClick={analyse}>
              Analyse
            </Button>
          )}
        </div>
        {result ? (
          <ResultView
            key={result.data.id}
            analysis={result.analysis}
            loop={loop}
            form={form}
            compare={<CompareWithPrevious {...history} onChoose={runAgain} />}
          >
            <Downloads sitting={sitting} />
          </ResultView>
        ) : (
          <Introduction />
        )}
      </main>
      {waiting && (
        <DiscardDialog
          label={data!.label}
          onSave={
            result &&
            (() => downloadWork(sitting, { label: "Now open the other data", onClick: () => sitting.open(waiting) }))
          }
          onDiscard={() => sitting.open(waiting)}
          onClose={() => setWaiting(undefined)}
        />
      )}
      <ActivityBar activity={activity} form={form} updating={loop.updating}>
        <UpdateProblem loop={loop} />
      </ActivityBar>
    </div>
  );
}

const Masthead = () => (
  <header class="masthead">
    <Logo size={32} />
    <div>
      <h1>Signal Cancellation Factor Analysis</h1>
      <p class="hint">Runs in this page. Your data never leaves your computer.</p>
    </div>
    <nav class="row small" aria-label="Site">
      <HelpLink page="first-analysis">Help</HelpLink>
      {!isOffline() && (
        <>
          <a href={INSTALL_PAGE} target="_blank" rel="noopener">
            Add to Excel
          </a>
          <a href={OFFLINE_PAGE} download>
            Use offline
          </a>
        </>
      )}
    </nav>
  </header>
);

const Introduction = () => (
  <section class="introduction stack" aria-labelledby="introduction">
    <h2 id="introduction">Find the factors behind your variables</h2>
    <p>
      SCFA finds how many factors there are and which variables belong to each, with no rotation to choose and exact
      zeros where a variable does not load.
    </p>
    <ol>
      <li>Bring a survey export as it is, or a correlation or covariance matrix.</li>
      <li>Check what was read, and choose Analyse.</li>
      <li>Drop items, try other counts and name the factors. The result follows at once.</li>
      <li>Download a Word report, scores, and an Excel workbook from which you can go on later.</li>
    </ol>
  </section>
);
