import type { ComponentChildren } from "preact";
import { DEFAULT_RESAMPLES } from "../../input/options/study-options";
import { resolveOptions } from "../../input/options/options";
import { scalesInNames } from "../../input/codebook/scales";
import { Button } from "../controls/button";
import { Checkbox, SelectField, TextField } from "../controls/fields";
import { Fold } from "../controls/fold";
import { FIRST_CHOICES, stampOf, type Choices, type Form } from "./form";
import { fieldText, OPTION_LABELS, type LabelledOption, type OptionLabel } from "./option-labels";

const USUAL_HOLDOUT = "0.5";
const NAMES = Object.keys(OPTION_LABELS) as LabelledOption[];
const RESET: Choices = Object.fromEntries(NAMES.map((name) => [name, FIRST_CHOICES[name]]));

interface Props {
  form: Form;
  /** The short names of the items, from which a key may start. */
  itemNames: string[];
  /** The host's own way to take a key from a range. */
  keyFromRange?: ComponentChildren;
}

/** Controls that are tied to an option each, under its label. */
function controlsOf({ choices, set }: Form) {
  const defaults = { ...resolveOptions({ method: choices.method }), method: "auto", missing: "listwise" };
  const isOn = (name: LabelledOption) => choices[name] !== undefined && choices[name] !== false;
  const bind = (name: LabelledOption) => ({
    label: OPTION_LABELS[name].label,
    value: fieldText(choices[name]),
    onChange: (value: string) => set({ [name]: value }),
  });
  /** `unset` is the text of a first entry that leaves the option out, for one that has no default value. */
  const select = (name: LabelledOption, unset?: string) => {
    const { values = {} }: OptionLabel = OPTION_LABELS[name];
    const usual = fieldText(defaults[name]);
    const { label, value, onChange } = bind(name);
    return (
      <SelectField
        label={label}
        value={value || usual}
        choices={[...(unset ? [["", unset] as const] : []), ...Object.entries(values)]}
        onChange={(chosen) => onChange(chosen === usual ? "" : chosen)}
      />
    );
  };
  const toggle = (name: LabelledOption, hint: string, on: string | true = true) => (
    <Checkbox
      label={OPTION_LABELS[name].label}
      hint={hint}
      value={isOn(name)}
      onChange={(ticked) => set({ [name]: ticked ? on : undefined })}
    />
  );
  return { isOn, bind, select, toggle };
}

/** The options, folded away: one click must be enough without them. */
export function OptionsFold({ form, itemNames, keyFromRange }: Props) {
  const { choices, set } = form;
  const { isOn, bind, select, toggle } = controlsOf(form);
  const changed = NAMES.filter((name) => stampOf({ [name]: choices[name] }) !== stampOf({ [name]: RESET[name] }));
  const scales = () => scalesInNames(itemNames);
  const keyFromNames = () =>
    scales()
      .map(({ name, members }) => `${name}: ${fieldText(members.map((i) => itemNames[i]))}`)
      .join(" | ");

  return (
    <Fold id="options" title="Options" hint={changed.length > 0 ? `${changed.length} changed` : "defaults"}>
      <fieldset class="stack">
        <legend>Model</legend>
        <div class="pair">
          <TextField {...bind("factors")} placeholder="Automatic" numeric />
          {select("level")}
          {select("method")}
          {select("correlation")}
        </div>
        <TextField {...bind("alpha")} hint="Of the method's tests" placeholder="0.05" numeric />
        {toggle("transform", "As the paper recommends", "symmetrize")}
      </fieldset>

      <fieldset class="stack">
        <legend>Add to the report</legend>
        {toggle("adequacy", "KMO, Bartlett's test, scree plot, parallel analysis")}
        {toggle("reliability", "Omega, Cronbach's alpha, variance explained")}
        {toggle("validity", "Composite reliability, AVE, HTMT")}
        {toggle("itemAnalysis", "Mean, SD, skew, item-total correlation, alpha if deleted")}
        {toggle("syntax", "The discovered model, ready to run in R")}
        {select("scores", "None")}
        <TextField {...bind("cancel")} hint="A variable, then those that cancel it, with commas between" />
      </fieldset>

      <fieldset class="stack">
        <legend>Cross-checks</legend>
        {select("conventional", "None")}
        {Boolean(choices.conventional) && select("rotation")}
        {toggle("holdout", "Finds the factors in some cases and fits them to the rest", USUAL_HOLDOUT)}
        {isOn("holdout") && <TextField {...bind("holdout")} label="Share held out" numeric />}
        {toggle("bootstrap", "Repeats the discovery on resamples; slower", String(DEFAULT_RESAMPLES))}
        {isOn("bootstrap") && <TextField {...bind("bootstrap")} label="Resamples" numeric />}
        <TextField {...bind("key")} hint="The published scales, such as Calm: N1, N2, N3 | Warm: A*" />
        <div class="row tucked">
          {scales().length > 1 && (
            <Button look="link" onClick={() => set({ key: keyFromNames() })}>
              Key from the item names
            </Button>
          )}
          {keyFromRange}
        </div>
        <TextField {...bind("seed")} placeholder="1" numeric />
      </fieldset>

      <fieldset class="stack">
        <legend>Reading the data</legend>
        {select("missing")}
        <div class="pair">
          <TextField {...bind("missingCodes")} hint="Such as -99, 999" />
          <TextField {...bind("scale")} hint="Such as 1 to 5" />
          {select("input", "Detect")}
          {select("headers", "Detect")}
          {select("decimal", "Detect")}
          {select("shape", "Detect")}
          {select("diagonal", "Detect")}
        </div>
      </fieldset>

      <div>
        <Button onClick={() => set(RESET)} unavailable={changed.length === 0}>
          Reset options
        </Button>
      </div>
    </Fold>
  );
}
