import { Button } from "../controls/button";
import { Checkbox, SelectField, TextField } from "../controls/fields";
import { Fold } from "../controls/fold";
import type { Fields, Form } from "./form";

const USUAL_RESAMPLES = "200";

/** The options, folded away: one click must be enough without them. */
export function OptionsFold({ form: { fields, setFields } }: { form: Form }) {
  const bind = (name: keyof Fields) => ({
    value: fields[name] ?? "",
    onChange: (value: string) => setFields({ ...fields, [name]: value }),
  });
  const select = (name: keyof Fields, label: string, usual: string, others: Record<string, string>) => (
    <SelectField {...bind(name)} label={label} choices={[["", usual], ...Object.entries(others)]} />
  );
  const toggle = (name: keyof Fields, label: string, hint: string, on = "true") => (
    <Checkbox
      label={label}
      hint={hint}
      value={fields[name] !== undefined}
      onChange={(ticked) => setFields({ ...fields, [name]: ticked ? on : undefined })}
    />
  );
  const changed = Object.values(fields).filter(Boolean).length;

  return (
    <Fold title="Options" hint={changed > 0 ? `${changed} changed` : "defaults"}>
      <fieldset class="stack">
        <legend>Model</legend>
        {select("method", "Method", "Automatic", { paper: "As published (Achim, 2024)", refined: "Refined" })}
        <div class="pair">
          <TextField {...bind("factors")} label="Number of factors" placeholder="Automatic" numeric />
          <TextField {...bind("alpha")} label="Alpha" placeholder="0.05" numeric />
        </div>
        {select("correlation", "Correlations", "Pearson", {
          polychoric: "Polychoric (ratings, yes/no items)",
          spearman: "Spearman (ranks)",
        })}
        {toggle("transform", "Make skewed variables symmetric", "As the paper recommends", "symmetrize")}
      </fieldset>

      <fieldset class="stack">
        <legend>Add to the report</legend>
        {toggle("adequacy", "Adequacy", "KMO, Bartlett's test, scree plot, parallel analysis")}
        {toggle("reliability", "Reliability", "Omega, alpha, variance explained, structure matrix")}
        {toggle("syntax", "lavaan syntax", "The discovered model, ready to run in R")}
        {toggle("bootstrap", "Stability", "Repeats the discovery on resamples; slower", USUAL_RESAMPLES)}
        {fields.bootstrap !== undefined && <TextField {...bind("bootstrap")} label="Resamples" numeric />}
        {(fields.bootstrap !== undefined || fields.adequacy || fields.seed) && (
          <TextField {...bind("seed")} label="Random seed" placeholder="1" numeric />
        )}
        {select("scores", "Factor scores", "None", {
          regression: "Regression",
          bartlett: "Bartlett",
          merged: "Merged indicators",
        })}
        <TextField
          {...bind("cancel")}
          label="Worked cancellation"
          hint="A variable, then those that cancel it, with commas between"
        />
      </fieldset>

      <fieldset class="stack">
        <legend>Reading the data</legend>
        {select("missing", "Missing values", "Leave out incomplete cases", { pairwise: "Use all pairs of values" })}
        <TextField {...bind("missingCodes")} label="Missing codes" hint="Such as -99, 999" />
        <div class="pair">
          {select("input", "Cells hold", "Detect", { cases: "Cases", matrix: "A matrix" })}
          {select("headers", "First row", "Detect", { true: "Names", false: "Data" })}
          {select("decimal", "Decimal mark", "Detect", { point: "Point (1.5)", comma: "Comma (1,5)" })}
          {select("diagonal", "Matrix diagonal", "Detect", {
            variances: "Variances",
            reliabilities: "Reliabilities",
            absent: "Absent",
          })}
        </div>
      </fieldset>

      <div>
        <Button onClick={() => setFields({})} unavailable={changed === 0}>
          Reset options
        </Button>
      </div>
    </Fold>
  );
}
