import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { apaHtml, apaText } from "../../report/apa/clipboard";
import { workers } from "../../worker/workers";
import type { Presentation } from "../../worker/presentation";
import type { Form } from "../analysis/form";
import { completed, type Result } from "../analysis/run";
import { useCompleted } from "../analysis/use-completed";
import { SelectField } from "../controls/fields";
import { Fold } from "../controls/fold";
import { MessageBar } from "../controls/message-bar";
import { NoteView } from "../controls/note-view";
import { settled, useLoaded } from "../use-loaded";
import { CopyButton } from "./copy-button";
import { FigureView } from "./figure-view";
import { doubtsOf } from "./result-words";
import { TableView } from "./table-view";

export const TABLES_FOLD = "tables";

interface PickerProps<Item> {
  label: string;
  items: Item[];
  children(item: Item): ComponentChildren;
}

/** One of many at a time, by its title. The choice outlasts a new result, so that a change can be watched in it. */
function Picker<Item extends { title: string }>({ label, items, children }: PickerProps<Item>) {
  const [title, setTitle] = useState("");
  const item = items.find((each) => each.title === title) ?? items[0];
  if (!item) return null;
  return (
    <div class="stack close picked">
      <SelectField
        label={label}
        value={item.title}
        choices={items.map(({ title }) => [title, title])}
        onChange={setTitle}
      />
      {children(item)}
    </div>
  );
}

/** Figures, tables and prose are made only while their fold is open, so that the result never waits for them. */
function Presented({ result, children }: { result: Result; children(made: Presentation): ComponentChildren }) {
  const { value, problem } = useLoaded(
    async (signal) => {
      await settled(signal);
      return { of: result.analysis, ...(await workers.run("present", (await completed(result)).analysis)) };
    },
    [result.analysis],
  );
  return (
    <div class="stack details" aria-busy={!problem && value?.of !== result.analysis}>
      {problem && <MessageBar tone="warning" text={`The figures and tables could not be made. ${problem}`} />}
      {value ? children(value) : !problem && <p class="hint">One moment…</p>}
    </div>
  );
}

const TablesAndFigures = ({ tables, figures }: Presentation) => (
  <>
    <Picker label="Table" items={tables}>
      {(table) => (
        <>
          <TableView key={table.title} table={table} />
          <CopyButton content={() => ({ text: apaText(table), html: apaHtml(table) })}>Copy the table</CopyButton>
        </>
      )}
    </Picker>
    <Picker label="Figure" items={figures}>
      {(figure) => <FigureView figure={figure} />}
    </Picker>
  </>
);

/** All that is no doubt, the remarks on this solution first. */
function Notes({ form }: { form: Form }) {
  const analysis = useCompleted();
  const { verdict } = analysis;
  const doubts = doubtsOf(analysis);
  const isRemark = ({ message }: { message: string }) => Number(verdict.remarks.includes(message));
  const notes = analysis.notes.filter((note) => !doubts.includes(note)).sort((a, b) => isRemark(b) - isRemark(a));
  return (
    <div class="notes">
      {notes.map((note) => (
        <NoteView note={note} form={form} />
      ))}
      <p class="note">{verdict.reason}</p>
    </div>
  );
}

/** The folds in which things are looked up. */
export function Details({ result, form }: { result: Result; form: Form }) {
  const { syntax } = result.analysis;
  return (
    <>
      <Fold title="Notes">
        <Notes form={form} />
      </Fold>
      <Fold id={TABLES_FOLD} title="Tables and figures">
        <Presented result={result}>{(made) => <TablesAndFigures {...made} />}</Presented>
      </Fold>
      <Fold title="Methods paragraph">
        <Presented result={result}>
          {({ methods }) => (
            <>
              <p class="small">{methods}</p>
              <CopyButton content={() => ({ text: methods })}>Copy the paragraph</CopyButton>
            </>
          )}
        </Presented>
      </Fold>
      {syntax && (
        <Fold title="lavaan syntax">
          <pre>{syntax.model}</pre>
          <CopyButton content={() => ({ text: syntax.script })}>Copy the R script</CopyButton>
        </Fold>
      )}
    </>
  );
}
