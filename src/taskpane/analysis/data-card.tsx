import type { Preview } from "../../input/preview";
import type { Origin } from "../../input/types";
import { counted, formatCount } from "../../input/wording";
import type { PackedCells } from "../../worker/packed-cells";
import { workers } from "../../worker/workers";
import { inPaneTerms } from "../activity";
import { TextField } from "../controls/fields";
import { MessageBar } from "../controls/message-bar";
import { settled, useLoaded } from "../use-loaded";
import type { Form } from "./form";
import { VariableList } from "./variable-list";

/** Cells that the user has pointed at. */
export interface Data {
  /** Stays the same for as long as the user means the same data. */
  id: string;
  label: string;
  cells: PackedCells;
  origin?: Origin;
  /** Set when `cells` are only the first rows of a long range. */
  part?: { rowsRead: number; rowCount: number };
}

const MOST_NAMES = 6;

/** Such as "301 cases, 9 variables; left out: id, school". */
function describe({ kind, cases, columns }: Preview, part: Data["part"]): string {
  const leftOut = columns.filter((column) => !column.used).map((column) => column.name);
  const variables = counted(columns.length - leftOut.length, "variable");
  const size = part ? counted(part.rowCount, "row") : cases !== null && counted(cases, "case");
  const matrix = kind === "correlation" ? "Correlation matrix" : kind === "covariance" && "Covariance matrix";
  const seen = [matrix || size, variables].filter(Boolean).join(", ");
  if (leftOut.length === 0) return seen;
  const more = leftOut.length > MOST_NAMES ? ` and ${leftOut.length - MOST_NAMES} more` : "";
  return `${seen}; left out: ${leftOut.slice(0, MOST_NAMES).join(", ")}${more}`;
}

/** What an analysis of the data would see, with the choices that belong to this data. */
export function DataCard({ data, form, onAnalyse }: { data: Data; form: Form; onAnalyse(): void }) {
  const { id, label, cells, origin, part } = data;
  const choices = form.choicesFor(id);
  const settings = { ...form.fields, include: choices.include, exclude: choices.exclude };
  const { value: preview, problem: failure } = useLoaded(
    async (signal) => {
      await settled(signal);
      return workers.run("preview", { cells, settings, origin }, { signal });
    },
    [cells.digest, JSON.stringify([origin, settings])],
  );
  // What is wrong with the first rows, such as too few cases, need not be wrong with them all.
  const problem = failure ?? (!part && preview?.problem && inPaneTerms(preview.problem.message));
  const hasColumns = preview !== undefined && preview.columns.length > 0;

  return (
    <section class="card stack" aria-label="Data">
      <div aria-live="polite">
        <h2 class="source">{label}</h2>
        {hasColumns && <p>{describe(preview, part)}</p>}
        {!preview && !failure && <p class="hint">Looking at the data…</p>}
        {part && <p class="hint">Judged by the first {formatCount(part.rowsRead)} rows. All rows will be analysed.</p>}
        {origin?.notes?.map((note) => (
          <p class="hint">{note.message}</p>
        ))}
      </div>
      {problem && <MessageBar tone="warning" text={problem} />}
      {(preview?.needsN || choices.n !== "") && (
        <TextField
          label="Sample size"
          hint="The number of cases behind the matrix"
          numeric
          value={choices.n}
          onChange={(n) => form.choose(id, { ...choices, n })}
          onEnter={onAnalyse}
        />
      )}
      {hasColumns && (
        <VariableList columns={preview.columns} choices={choices} onChange={(chosen) => form.choose(id, chosen)} />
      )}
    </section>
  );
}
