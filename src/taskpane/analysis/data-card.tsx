import type { ComponentChildren } from "preact";
import type { Preview } from "../../input/preview";
import { counted, formatCount, listedNames } from "../../input/wording";
import { CodebookView } from "../codebook/codebook-view";
import { Checkbox, TextField } from "../controls/fields";
import { Fold } from "../controls/fold";
import { MessageBar } from "../controls/message-bar";
import type { Loaded } from "../use-loaded";
import type { Data } from "./data";
import { takeRemedy, type Form } from "./form";
import { inPaneWords, paneStatement } from "./note-words";
import { fieldText } from "./option-labels";
import { Questions } from "./questions";

const MOST_NAMES = 4;

/** Such as "301 cases, 9 variables". */
function describe({ kind, cases, columns }: Preview, part: Data["part"]): string {
  const size = part ? counted(part.rowCount, "row") : cases !== null && counted(cases, "case");
  const matrix = kind === "correlation" ? "Correlation matrix" : kind === "covariance" && "Covariance matrix";
  const variables = counted(columns.filter((column) => column.used).length, "variable");
  return [matrix || size, variables].filter(Boolean).join(", ");
}

interface Props {
  data: Data;
  seen: Loaded<Preview>;
  form: Form;
  /** Set while Analyse is yet to be chosen. Later the result tells of any problem. */
  onAnalyse?(): void;
  /** The host's own ways to work on the codebook. */
  children?: ComponentChildren;
}

/** The window of the page with no Excel, from which the data has a column of its own. */
const TWO_COLUMNS = "(min-width: 820px)";

/** What an analysis of the data would see. Once there is a result, it folds to one line and leaves it the screen. */
export function DataCard(props: Props) {
  const { data, seen, onAnalyse } = props;
  if (onAnalyse) {
    return (
      <section class="card stack" aria-label="Data">
        <h2 class="source" aria-live="polite">
          {data.label}
        </h2>
        <Reading {...props} />
      </section>
    );
  }
  // What the data check did must not vanish with the card.
  const mended = seen.value?.findings.filter(({ applied }) => applied).length ?? 0;
  const hint = mended > 0 ? `${counted(mended, "repair")}, ${data.label}` : data.label;
  return (
    <Fold id="data" title="Data" hint={hint} startsOpen={matchMedia(TWO_COLUMNS).matches}>
      <section class="card stack" aria-label="Data">
        <Reading {...props} />
      </section>
    </Fold>
  );
}

function Reading({ data: { origin, part }, seen, form, onAnalyse, children }: Props) {
  const { value: preview, problem: failure } = seen;
  const needsOrder = preview !== undefined && preview.unknownAnswers.length > 0;
  // What is wrong with the first rows, such as too few cases, need not be wrong with them all.
  const problem = !part && !needsOrder && preview?.problem;
  const hasColumns = preview !== undefined && preview.columns.length > 0;
  const leftOut = preview?.columns.filter((column) => !column.used).map((column) => column.shortName) ?? [];

  return (
    <>
      <div aria-live="polite">
        {hasColumns && !needsOrder && <p>{describe(preview, part)}</p>}
        {leftOut.length > 0 && !needsOrder && <p class="hint">Left out: {listedNames(leftOut, MOST_NAMES)}</p>}
        {!preview && !failure && <p class="hint">Looking at the data…</p>}
        {part && <p class="hint">Judged by the first {formatCount(part.rowsRead)} rows. All rows will be analysed.</p>}
        {origin?.notes?.map((note) => (
          <p class="hint">{inPaneWords(note)}</p>
        ))}
      </div>
      {onAnalyse && failure && <MessageBar tone="warning" text={failure} />}
      {onAnalyse && problem && (
        <MessageBar
          tone="warning"
          text={paneStatement(problem)}
          remedies={problem.remedies}
          onRemedy={(remedy) => takeRemedy(form, remedy)}
        />
      )}
      {(preview?.needsN || Boolean(form.choices.n)) && (
        <TextField
          label="Sample size"
          hint="The number of cases behind the matrix"
          numeric
          value={fieldText(form.choices.n)}
          onChange={(n) => form.set({ n })}
          onEnter={onAnalyse}
        />
      )}
      {preview?.needsN && (
        <Checkbox
          label="These are questionnaire items"
          hint="Leave it clear for tests, scales and other scores"
          value={form.choices.measures === "items"}
          onChange={(isOn) => form.set({ measures: isOn ? "items" : undefined })}
        />
      )}
      {preview && onAnalyse && <Questions questions={preview.questions} form={form} />}
      {preview && (
        <CodebookView preview={preview} form={form}>
          {children}
        </CodebookView>
      )}
    </>
  );
}
