import { useState } from "preact/hooks";
import { isScaleScore } from "../../input/options/study-options";
import { canDownload } from "../../excel/host";
import { writeScores } from "../../excel/scores/write-scores";
import type { ScoreMethod } from "../../input/types";
import type { Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import { outcome, type Activity } from "../activity";
import { analyseData, type Result } from "../analysis/run";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { Checkbox, SelectField } from "../controls/fields";
import { downloadWordReport, fullAnalysis } from "../download";
import { CopyButton, type Copied } from "../result/copy-button";
import { ScoresDialog } from "../result/scores-dialog";
import type { SheetCells } from "./range-data";

interface Props {
  activity: Activity;
  /** Gives the result for the choices and cells as they are now. */
  latest(watch: Watch): Promise<Result<SheetCells>>;
}

const PLACES = { beside: "Beside the data", sheet: "On a new sheet, with the ID column" };

export function AddScores({ activity, latest, onSheetAdded }: Props & { onSheetAdded(): Promise<void> }) {
  const [isAsking, setAsking] = useState(false);
  const [place, setPlace] = useState<keyof typeof PLACES>("beside");
  const [wantsFormulas, setFormulas] = useState(false);
  const write = (scores: ScoreMethod) =>
    activity.perform("Scoring", async (watch) => {
      const { data, options } = await latest(watch);
      const analysis = await analyseData(data, { ...options, scores }, watch);
      const asFormulas = wantsFormulas && isScaleScore(scores);
      const { located, fingerprint } = data;
      const { label, warnings } = await writeScores({ located, fingerprint, analysis, place, asFormulas }, watch);
      if (place === "sheet") await onSheetAdded();
      return outcome(`The scores are in ${label}.`, warnings);
    });
  return (
    <>
      <Button unavailable={activity.running !== null} onClick={() => setAsking(true)}>
        Add scores
      </Button>
      {isAsking && (
        <ScoresDialog action="Write the scores" onChoose={write} onClose={() => setAsking(false)}>
          {(kind) => (
            <>
              <SelectField
                label="Place"
                hint="Only empty cells are filled."
                value={place}
                choices={Object.entries(PLACES)}
                onChange={(chosen) => setPlace(chosen as typeof place)}
              />
              {isScaleScore(kind) && (
                <Checkbox
                  label="As Excel formulas"
                  hint="They follow the answers, and need no add-in"
                  value={wantsFormulas}
                  onChange={setFormulas}
                />
              )}
            </>
          )}
        </ScoresDialog>
      )}
    </>
  );
}

/** Downloads the Word report. Where Excel lets no file out of a pane, the report leaves by the clipboard. */
export function WordReport({ activity, latest }: Props) {
  const [manuscript, offer] = useState<Copied>();
  const prepareCopy = () =>
    activity.perform("Writing the report", async (watch) => {
      const result = await latest(watch);
      const analysis = await fullAnalysis(result, watch);
      offer(await workers.run("manuscript", { analysis, source: result.data.label, ...result.reporting }, watch));
    });
  const download = () =>
    activity.perform("Writing the report", async (watch) => ({
      tone: "success",
      text: `The report ${await downloadWordReport(await latest(watch), "report", watch)} is in your downloads.`,
      action: { label: "No file? Copy the report instead", onClick: prepareCopy },
    }));
  return (
    <>
      <Button unavailable={activity.running !== null} onClick={canDownload() ? download : prepareCopy}>
        Word report
      </Button>
      {manuscript && (
        <Dialog title="Copy the report into Word" onClose={() => offer(undefined)}>
          <p>
            Some versions of Excel, such as the Mac's, let no add-in save a file. Copy the report's text and tables and
            paste them into a new Word document. The figures are on the Figures sheet.
          </p>
          <CopyButton content={() => manuscript}>Copy the report</CopyButton>
          <div>
            <Button look="link" onClick={() => (offer(undefined), download())}>
              Try the download anyway
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
