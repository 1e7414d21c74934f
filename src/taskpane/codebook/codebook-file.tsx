import { findCodebookSheet } from "../../files/codebook-sheet";
import { readCodebook } from "../../input/codebook/read";
import { checkFileSize } from "../../input/limits";
import type { CodebookEntry } from "../../input/types";
import { counted } from "../../input/wording";
import { codebookSheet } from "../../report/sheets/codebook-sheet";
import { unpackCells } from "../../worker/packed-cells";
import { workers } from "../../worker/workers";
import { useActivity } from "../activity";
import type { Form } from "../analysis/form";
import { Button } from "../controls/button";
import { FileButton } from "../controls/file-button";
import { MessageBar } from "../controls/message-bar";
import { save } from "../download";
import { adoptCodebook } from "./corrections";

async function readCodebookFile(content: File) {
  checkFileSize(content.size);
  const first = await workers.run("read", { content });
  const sheet = findCodebookSheet(first);
  const { cells, origin } = sheet ? await workers.run("read", { content, sheet }) : first;
  return readCodebook(unpackCells(cells), origin);
}

/** Without Excel, the codebook goes out as a workbook and comes back as any file of cells. */
export function CodebookFile({ codebook, form }: { codebook: CodebookEntry[]; form: Form }) {
  const { perform, running, message, say } = useActivity();
  const download = () =>
    perform("Saving", async () => {
      const file = await workers.run("writeXlsx", { report: { sheets: [codebookSheet(codebook)] }, images: {} });
      return {
        tone: "success",
        text: `${save(file, "scfa-codebook.xlsx")} is in your downloads. Edit it, and open it here.`,
      };
    });
  const open = (file: File) =>
    perform("Reading", async () => {
      const entries = await readCodebookFile(file);
      adoptCodebook(form, entries);
      return { tone: "success", text: `Read ${counted(entries.length, "row")} from ${file.name}.` };
    });
  return (
    <>
      <div class="row">
        <Button look="link" unavailable={running !== null || codebook.length === 0} onClick={download}>
          Save the codebook
        </Button>
        <FileButton look="link" unavailable={running !== null} onFile={open}>
          Open a codebook
        </FileButton>
      </div>
      <div role="status">{message && <MessageBar {...message} onDismiss={() => say(null)} />}</div>
    </>
  );
}
