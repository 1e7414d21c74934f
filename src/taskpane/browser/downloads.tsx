import { useState } from "preact/hooks";
import type { ScoreMethod } from "../../input/types";
import type { Watch } from "../../worker/protocol";
import type { Message } from "../activity";
import { analyseData, type Result } from "../analysis/run";
import { Button } from "../controls/button";
import { downloadWordReport } from "../download";
import { ScoresDialog } from "../result/scores-dialog";
import { saveWorkbook } from "./save-workbook";
import type { Sitting } from "./use-sitting";

type Save = (result: Result, name: string, watch: Watch) => Promise<string>;

function download({ activity, loop, source }: Sitting, noun: string, save: Save): void {
  activity.perform(`Writing the ${noun}`, async (watch) => {
    const result = await loop.run(source!, watch);
    return {
      tone: "success",
      text: `The ${noun} ${await save(result, result.data.name, watch)} is in your downloads.`,
    };
  });
}

/** Saves the workbook with the data, and says so, since the data may not be for everyone who is to see the results. */
export function downloadWork(sitting: Sitting, action?: Message["action"]): void {
  const resultsOnly: Save = (result, name, watch) => saveWorkbook(result, `${name}-results`, {}, watch);
  sitting.activity.perform("Writing the workbook", async (watch) => ({
    tone: "success",
    text: `The workbook ${await sitting.saveWork(watch)} is in your downloads. It holds your data too: open it here or in Excel to go on.`,
    action: action ?? { label: "Save one without the data", onClick: () => download(sitting, "workbook", resultsOnly) },
  }));
}

export function Downloads({ sitting }: { sitting: Sitting }) {
  const [isAsking, setAsking] = useState(false);
  const busy = sitting.activity.running !== null;
  const { analysis } = sitting.loop.result!;
  const downloadScores = (scores: ScoreMethod) =>
    download(sitting, "workbook", async (result, name, watch) => {
      const scored = await analyseData(result.data, { ...result.options, scores }, watch);
      return saveWorkbook({ ...result, analysis: scored }, `${name}-scores`, { part: "Scores" }, watch);
    });
  return (
    <>
      {analysis.kind === "cases" && analysis.factorCount > 0 && (
        <Button unavailable={busy} onClick={() => setAsking(true)}>
          Scores
        </Button>
      )}
      <Button unavailable={busy} onClick={() => download(sitting, "report", downloadWordReport)}>
        Word report
      </Button>
      <Button unavailable={busy} onClick={() => downloadWork(sitting)}>
        Workbook
      </Button>
      {isAsking && (
        <ScoresDialog action="Download the scores" onChoose={downloadScores} onClose={() => setAsking(false)} />
      )}
    </>
  );
}
