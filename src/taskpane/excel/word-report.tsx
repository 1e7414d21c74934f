import { useState } from "preact/hooks";
import { canDownload } from "../../excel/host";
import type { Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import type { Activity } from "../activity";
import type { Result } from "../analysis/run";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { downloadWordReport, fullAnalysis } from "../download";
import { CopyButton, type Copied } from "../result/copy-button";
import type { SheetCells } from "./range-data";

interface Props {
  activity: Activity;
  /** Gives the result for the choices and cells as they are now. */
  latest(watch: Watch): Promise<Result<SheetCells>>;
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
