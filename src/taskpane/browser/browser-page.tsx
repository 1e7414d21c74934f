import { useState } from "preact/hooks";
import { ScfaError } from "../../input/errors";
import type { Options } from "../../input/types";
import { useActivity } from "../activity";
import { DataCard, type Data } from "../analysis/data-card";
import { useForm } from "../analysis/form";
import { OptionsFold } from "../analysis/options";
import { runAnalysis, withFactorCount, type Result } from "../analysis/run";
import { ActivityBar } from "../controls/activity-bar";
import { Button } from "../controls/button";
import { SelectField } from "../controls/fields";
import { ResultView } from "../result/result-view";
import { DataPicker } from "./data-picker";
import { downloadWorkbook } from "./download";
import { openData, type Offer, type OpenedData } from "./open-data";

/** The page with no Excel: data comes from a file or the clipboard, and the sheets leave as a download. */
export function BrowserPage({ warning }: { warning?: string }) {
  const activity = useActivity(warning ? { tone: "warning", text: warning } : null);
  const form = useForm();
  const [data, setData] = useState<OpenedData>();
  const [last, setLast] = useState<{ data: Data; result: Result }>();
  const busy = activity.running !== null;

  const open = (offer: Offer) =>
    activity.perform("Reading the data", async (watch) => {
      setData(await openData(offer, watch));
      setLast(undefined);
    });
  const run = (data: Data | undefined, optionsFor: (dataId: string) => Options) =>
    activity.perform("Analysing", async (watch) => {
      if (!data) throw new ScfaError("no-data", "There is no data yet. Open a file, paste cells or take the sample.");
      setLast({ data, result: await runAnalysis(data, optionsFor(data.id), watch) });
    });
  const analyse = () => run(data, form.optionsFor);
  const download = (result: Result) =>
    activity.perform("Writing the workbook", async (watch) => ({
      tone: "success",
      text: `The workbook ${await downloadWorkbook(result, data?.name ?? "", watch)} is in your downloads.`,
    }));

  return (
    <div class="page">
      <header class="masthead">
        <img src="assets/icon.svg" alt="" width={32} height={32} />
        <div>
          <h1>Signal Cancellation Factor Analysis</h1>
          <p class="hint">Runs in this page. Your data never leaves your computer.</p>
        </div>
      </header>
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
          {data && <DataCard key={data.id} data={data} form={form} onAnalyse={analyse} />}
          <OptionsFold form={form} />
          <Button look="primary" unavailable={busy} onClick={analyse}>
            Analyse
          </Button>
        </div>
        {last ? (
          <ResultView
            key={last.result.id}
            result={last.result}
            busy={busy}
            onFactorCount={(count) => run(last.data, () => withFactorCount(last.result, count))}
          >
            <div>
              <Button unavailable={busy} onClick={() => download(last.result)}>
                Download the workbook
              </Button>
            </div>
          </ResultView>
        ) : (
          <Introduction />
        )}
      </main>
      <ActivityBar activity={activity} />
    </div>
  );
}

const Introduction = () => (
  <section class="introduction stack" aria-labelledby="introduction">
    <h2 id="introduction">Find the factors behind your variables</h2>
    <p>
      SCFA finds how many factors there are and which variables belong to each, with no rotation to choose and exact
      zeros where a variable does not load.
    </p>
    <ol>
      <li>Bring a row for each case and a column for each variable, or a correlation or covariance matrix.</li>
      <li>Check what was read, and choose Analyse.</li>
      <li>Read the verdict, loadings and figures here, and download them as an Excel workbook.</li>
    </ol>
  </section>
);
