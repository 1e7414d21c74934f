import { useState } from "preact/hooks";
import { readCodebookSheet } from "../../excel/read/read-codebook";
import { selectedSource } from "../../excel/read/selection";
import { currentSheets, type SheetRef } from "../../excel/sheets";
import { insertSheet } from "../../excel/write/insert";
import type { CodebookEntry } from "../../input/types";
import { counted } from "../../input/wording";
import { codebookSheet } from "../../report/sheets/codebook-sheet";
import type { Activity } from "../activity";
import type { Form } from "../analysis/form";
import { adoptCodebook } from "../codebook/corrections";
import { Button } from "../controls/button";
import { Dialog } from "../controls/dialog";
import { SelectField } from "../controls/fields";

interface Props {
  codebook: readonly CodebookEntry[];
  /** Gives the choices as they are then: a codebook is read back long after it was written. */
  formNow(): Form;
  activity: Activity;
}

const isCalledCodebook = ({ name }: SheetRef) => /codebook/i.test(name);

/** The codebook goes to a sheet as ordinary cells, and comes back from any sheet. */
export function CodebookSheet({ codebook, formNow, activity }: Props) {
  const [asked, ask] = useState<{ sheets: SheetRef[]; chosen: SheetRef }>();
  const busy = activity.running !== null;

  const write = () =>
    activity.perform("Writing the codebook", async () => {
      const sheet = await insertSheet({ ...codebookSheet(codebook), name: "Codebook" });
      return {
        tone: "success",
        text: `The codebook is on the sheet "${sheet.name}". Edit it there.`,
        action: { label: "Read it back", onClick: () => read(sheet) },
      };
    });
  const read = (sheet: SheetRef) =>
    activity.perform("Reading the codebook", async () => {
      const entries = await readCodebookSheet(sheet);
      adoptCodebook(formNow(), entries);
      return { tone: "success", text: `Read ${counted(entries.length, "row")} from the sheet "${sheet.name}".` };
    });
  const choose = () =>
    activity.perform("Looking for the codebook", async () => {
      const [sheets, { sheet: active }] = [await currentSheets(), await selectedSource()];
      const named = sheets.filter(isCalledCodebook);
      // The one among the results only shows what was used, so a sheet of the user's own goes first.
      const own = named.filter(({ name }) => /^Codebook( \d+)?$/.test(name));
      ask({ sheets, chosen: isCalledCodebook(active) ? active : (own.at(-1) ?? named.at(-1) ?? active) });
    });

  return (
    <div class="row">
      <Button look="link" unavailable={busy || codebook.length === 0} onClick={write}>
        Write to a sheet
      </Button>
      <Button look="link" unavailable={busy} onClick={choose}>
        Read from a sheet
      </Button>
      {asked && (
        <Dialog title="Read a codebook" onClose={() => ask(undefined)}>
          <SelectField
            label="Sheet"
            hint="It takes the place of your corrections so far."
            value={asked.chosen.id}
            choices={asked.sheets.map(({ id, name }) => [id, name])}
            onChange={(chosen) => ask({ ...asked, chosen: asked.sheets.find(({ id }) => id === chosen)! })}
          />
          <div class="row">
            <Button look="primary" onClick={() => (ask(undefined), read(asked.chosen))}>
              Read the codebook
            </Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
