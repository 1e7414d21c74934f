import { useMemo, useState } from "preact/hooks";
import { ScfaError } from "../../input/errors";
import { INSTALL_PAGE, isOffline, OFFLINE_PAGE } from "../../site/links";
import { useActivity } from "../activity";
import { DataCard } from "../analysis/data-card";
import { useForms } from "../analysis/form";
import { OptionsFold } from "../analysis/options";
import { useHeadStart } from "../analysis/use-head-start";
import { useLoop } from "../analysis/use-loop";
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
import { useHistory } from "../runs/use-history";
import { DataPicker } from "./data-picker";
import { Downloads } from "./downloads";
import { openData, type Offer, type OpenedData } from "./open-data";

/** The page with no Excel: data comes from a file or the clipboard, and the results leave as downloads. */
export function BrowserPage({ warning }: { warning?: string }) {
  const activity = useActivity(warning ? { tone: "warning", text: warning } : null);
  const busy = activity.running !== null;
  const [data, setData] = useState<OpenedData>();
  const source = useMemo(() => data && { id: data.id, read: async () => data }, [data]);
  const forms = useForms();
  const form = forms.of(data?.id ?? "");
  const loop = useLoop(source, forms);
  const { result } = loop;
  const history = useHistory(result, () => null);
  const seen = usePreview(data, form.choices, busy || loop.isBehind);
  useHeadStart(result ? undefined : data, seen, form.choices);
  useStaleMessage(loop, activity);

  const open = (offer: Offer) =>
    activity.perform("Reading the data", async (watch) => {
      setData(await openData(offer, watch));
      history.runs.forEach(history.forget);
    });
  const analyse = () =>
    activity.perform("Analysing", async (watch) => {
      if (!source) throw new ScfaError("no-data", "There is no data yet. Open a file, paste cells or take the sample.");
      await loop.run(source, watch);
    });
  const runAgain = ({ options }: Run) => forms.replace(data!.id, { ...options, names: form.choices.names });

  return (
    <div class="page">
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
            <Downloads analysis={result.analysis} activity={activity} latest={(watch) => loop.run(source!, watch)} />
          </ResultView>
        ) : (
          <Introduction />
        )}
      </main>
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
      <li>Download a Word report, scores and an Excel workbook.</li>
    </ol>
  </section>
);
