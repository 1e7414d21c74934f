import { useState } from "preact/hooks";
import { importCells } from "../../excel/write/import-cells";
import { checkFileSize } from "../../input/limits";
import type { GivenEntry } from "../../input/types";
import { unpackCellsGently } from "../../worker/packed-cells";
import { workers } from "../../worker/workers";
import type { Activity } from "../activity";
import { inPaneWords } from "../analysis/note-words";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { SelectField } from "../controls/fields";
import { FileButton } from "../controls/file-button";
import { declaredEntries } from "../runs/declared";

/** Puts a CSV, Excel or SPSS file on a new sheet. Of a workbook with several sheets it asks which. */
export function ImportFile({
  activity,
  onImported,
}: {
  activity: Activity;
  onImported(declared: GivenEntry[]): Promise<void>;
}) {
  const [asked, ask] = useState<{ file: File; sheet: string; sheets: string[] }>();
  const bring = (file: File, chosen?: string) =>
    activity.perform("Importing the file", async (watch) => {
      checkFileSize(file.size);
      const { cells, origin, sheet, sheets } = await workers.run("read", { content: file, sheet: chosen }, watch);
      if (chosen === undefined && sheet !== null && sheets.length > 1) return ask({ file, sheet, sheets });
      const name = chosen ?? file.name.replace(/\.[^.]*$/, "");
      const seen = origin.declared?.length
        ? await workers.run("preview", { cells, settings: {}, origin }, watch)
        : null;
      const added = await importCells(name, await unpackCellsGently(cells, watch.signal), watch);
      await onImported(declaredEntries(seen?.codebook));
      const details = origin.notes?.map((note) => inPaneWords(note));
      return { tone: "success", text: `The file is on the sheet "${added.name}".`, details };
    });
  return (
    <>
      <FileButton unavailable={activity.running !== null} onFile={bring}>
        Import a file
      </FileButton>
      {asked && (
        <Dialog title={`Import from ${asked.file.name}`} onClose={() => ask(undefined)}>
          <SelectField
            label="Sheet"
            value={asked.sheet}
            choices={asked.sheets.map((name) => [name, name])}
            onChange={(sheet) => ask({ ...asked, sheet })}
          />
          <div class="row">
            <Button look="primary" onClick={() => (ask(undefined), bring(asked.file, asked.sheet))}>
              Import
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
