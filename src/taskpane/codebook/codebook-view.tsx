import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Preview } from "../../input/preview";
import { counted } from "../../input/wording";
import { type Choices, type Form, tick } from "../analysis/form";
import { Button } from "../controls/button";
import { Fold } from "../controls/fold";
import { CodebookFile } from "./codebook-file";
import "./codebook.css";
import { ColumnList, tickTest } from "./column-list";
import { correct } from "./corrections";
import { DataCheck } from "./data-check";
import { type Edited, EntryDialog } from "./entry-dialog";
import { GroupList } from "./group-list";
import { groupsOf } from "./groups";
import { UnknownAnswers } from "./unknown-answers";

interface Props {
  preview: Preview;
  form: Form;
  /** Excel's ways to write the codebook out and take it back. Without them it goes through a file. */
  children?: ComponentChildren;
}

/** What Reset forgets. */
const AS_DETECTED = { include: undefined, exclude: undefined, items: undefined, codebook: undefined } satisfies Choices;

/** How each column is read, with the means to correct it. */
export function CodebookView({ preview, form, children }: Props) {
  const { columns, codebook, findings, needsN: isMatrix } = preview;
  const { choices, set } = form;
  const groups = useMemo(() => groupsOf(preview), [preview]);
  const [edited, setEdited] = useState<Edited>();
  const ticked = columns.filter(tickTest(choices)).map(({ name }) => name);
  const isChanged = Object.keys(AS_DETECTED).some((name) => choices[name as keyof typeof AS_DETECTED]?.length);
  const ofAll = ticked.length < columns.length ? ` in ${counted(columns.length, "column")}` : "";
  const size = isMatrix ? `${ticked.length} of ${columns.length}` : counted(ticked.length, "item") + ofAll;

  return (
    <>
      <UnknownAnswers preview={preview} form={form} />
      <DataCheck findings={findings} form={form} />
      {/* A codebook that is refused leaves no columns, and must still be open to Reset. */}
      {(columns.length > 0 || isChanged) && (
        <Fold title={isMatrix ? "Variables" : "Codebook"} hint={columns.length > 0 ? size : undefined}>
          {isMatrix ? (
            <ColumnList columns={columns} told={[]} form={form} onEdit={setEdited} />
          ) : (
            <GroupList groups={groups} form={form} onEdit={setEdited} />
          )}
          <div class="codebook-foot">
            <div class="row">
              <Button look="link" unavailable={ticked.length === 0} onClick={() => set(tick(choices, ticked, false))}>
                Untick all
              </Button>
              <Button look="link" unavailable={!isChanged} onClick={() => set(AS_DETECTED)}>
                Reset to what was detected
              </Button>
            </div>
            {!isMatrix && (children ?? <CodebookFile codebook={codebook} form={form} />)}
          </div>
        </Fold>
      )}
      {edited && (
        <EntryDialog
          {...edited}
          onChange={(names, change) => correct(form, codebook, names, change)}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}
