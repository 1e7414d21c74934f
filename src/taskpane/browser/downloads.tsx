import { useState } from "preact/hooks";
import type { Analysis } from "../../analyze";
import type { ScoreMethod } from "../../input/types";
import type { Watch } from "../../worker/protocol";
import type { Activity } from "../activity";
import { analyseData, type Result } from "../analysis/run";
import { Button } from "../controls/button";
import { downloadWordReport, downloadWorkbook } from "../download";
import { ScoresDialog } from "../result/scores-dialog";
import type { OpenedData } from "./open-data";

interface Props {
  analysis: Analysis;
  activity: Activity;
  /** Gives the result for the choices as they are now. */
  latest(watch: Watch): Promise<Result<OpenedData>>;
}

export function Downloads({ analysis, activity, latest }: Props) {
  const [isAsking, setAsking] = useState(false);
  const busy = activity.running !== null;
  const download = (noun: string, save: (result: Result, name: string, watch: Watch) => Promise<string>) =>
    activity.perform(`Writing the ${noun}`, async (watch) => {
      const result = await latest(watch);
      return {
        tone: "success",
        text: `The ${noun} ${await save(result, result.data.name, watch)} is in your downloads.`,
      };
    });
  const downloadScores = (scores: ScoreMethod) =>
    download("workbook", async (result, name, watch) => {
      const scored = await analyseData(result.data, { ...result.options, scores }, watch);
      return downloadWorkbook({ ...result, analysis: scored }, `${name}-scores`, watch, "Scores");
    });
  return (
    <>
      <Button unavailable={busy} onClick={() => download("report", downloadWordReport)}>
        Word report
      </Button>
      <Button unavailable={busy} onClick={() => download("workbook", downloadWorkbook)}>
        Workbook
      </Button>
      {analysis.kind === "cases" && analysis.factorCount > 0 && (
        <Button unavailable={busy} onClick={() => setAsking(true)}>
          Scores
        </Button>
      )}
      {isAsking && (
        <ScoresDialog action="Download the scores" onChoose={downloadScores} onClose={() => setAsking(false)} />
      )}
    </>
  );
}
