import { useMemo, useRef } from "preact/hooks";
import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { groupedOrder } from "../../report/order";
import type { ItemOrder } from "../../report/types";
import { factorName, mainFactor } from "../../scfa/structure";
import { itemFlags } from "../../study/flags";
import { bounded } from "../../stats/notation";
import { dropItem, restoreItem, type Form } from "../analysis/form";
import { shortNameOf } from "../analysis/run";
import type { Loop } from "../analysis/loop";
import { Button } from "../controls/button";
import { Checkbox, TextInput } from "../controls/fields";
import { Gloss } from "../controls/gloss";
import { usePaging } from "../controls/paging";
import { GLOSSES } from "./glossary";
import { ItemLegend, ItemRow } from "./item-row";

const PAGE = 60;

interface Props {
  analysis: Analysis;
  form: Form;
  loop: Loop;
}

/** Enter goes on to the next factor's name, so that all can be named without the mouse. */
function focusNextName(input: HTMLInputElement): void {
  const all = [...input.closest("section")!.querySelectorAll<HTMLInputElement>(".factor-head input")];
  all[all.indexOf(input) + 1]?.focus();
}

/** Of the sum that is scored. Where the answers themselves are not at hand, of the correlations that were analysed. */
function Reliability({ analysis: { reliability, correlation }, factor }: { analysis: Analysis; factor: number }) {
  const { omega, alpha, rawAlpha, rawOmega } = reliability?.scales[factor] ?? {};
  const isOrdinal = correlation === "polychoric";
  const [figures, gloss, kind] =
    rawAlpha != null
      ? [{ α: rawAlpha, ω: rawOmega }, GLOSSES.reliability, ""]
      : [
          { α: alpha, ω: omega },
          GLOSSES[isOrdinal ? "ordinalReliability" : "standardisedReliability"],
          isOrdinal ? "ordinal " : "",
        ];
  const shown = Object.entries(figures).flatMap(([name, value]) => (value == null ? [] : `${name} ${bounded(value)}`));
  if (shown.length === 0) return null;
  return (
    <span class="hint">
      <Gloss text={gloss}>{kind + shown.join(", ")}</Gloss>
    </span>
  );
}

function FactorHead({ analysis, factor, loop }: Omit<Props, "form"> & { factor: number }) {
  const [name, number] = [analysis.factorNames[factor], factorName(factor)];
  return (
    <div class="factor-head">
      <TextInput
        id={`factor-name-${factor}`}
        aria-label={`Name of factor ${factor + 1}`}
        placeholder={`${number}: give it a name`}
        value={name === number ? "" : name}
        onChange={(name) => loop.changeFactor(factor, { name })}
        onEnter={focusNextName}
      />
      <Reliability analysis={analysis} factor={factor} />
      <Button look="link" label={`Flip ${name}`} onClick={() => loop.changeFactor(factor, { flip: true })}>
        Flip
      </Button>
    </div>
  );
}

/** The items stay under their factors in either order, since that is where the factors are named. */
function itemOrder(analysis: Analysis, order: ItemOrder): number[] {
  const grouped = groupedOrder(analysis);
  const place = analysis.loadings.map((row) => mainFactor(row) ?? analysis.factorCount);
  return order === "factor" ? grouped : grouped.sort((i, j) => place[i] - place[j] || i - j);
}

function Dropped({ analysis, form }: Omit<Props, "loop">) {
  const { exclude = [] } = form.choices;
  const { shown, more } = usePaging(exclude, 12, "items");
  if (exclude.length === 0) return null;
  const shortName = (name: string) => shortNameOf(analysis, name);
  return (
    <div role="group" aria-label="Dropped items">
      <h3 class="factor-head">Dropped</h3>
      <ul class="plain">
        {shown.map((name) => (
          <li key={name} class="item dropped">
            <p title={name}>{shortName(name)}</p>
            <Button look="link" label={`Restore ${shortName(name)}`} onClick={() => restoreItem(form, name)}>
              Restore
            </Button>
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

/** The items under their factors: the place to name and flip factors, and to drop and restore items. */
export function Loadings({ analysis, form, loop }: Props) {
  const flags = useMemo(() => itemFlags(analysis), [analysis]);
  const order = useMemo(() => itemOrder(analysis, loop.order), [analysis, loop.order]);
  const { shown, more } = usePaging(order, PAGE, "items");
  const factorOf = (item: number) => mainFactor(analysis.loadings[item]);
  const groups = [...new Set(shown.map(factorOf))];
  const unanchored = analysis.factorNames.filter((_, factor) => !order.some((item) => factorOf(item) === factor));

  const section = useRef<HTMLElement>(null);
  const formNow = useRef(form);
  formNow.current = form;
  // The same rows until the result changes, so that a click or a step of the progress bar does not draw them all again.
  const rows = useMemo(() => {
    const drop = (name: string) => {
      // The button is about to go, and the keyboard should go on from its place.
      const buttons = [...section.current!.querySelectorAll<HTMLElement>(".item > .icon")];
      const place = buttons.indexOf(document.activeElement as HTMLElement);
      if (place >= 0) (buttons[place + 1] ?? buttons[place - 1])?.focus({ preventScroll: true });
      dropItem(formNow.current, name);
    };
    return analysis.variables.map((name, item) => (
      <ItemRow key={name} analysis={analysis} item={item} flags={flags[item]} onDrop={() => drop(name)} />
    ));
  }, [analysis]);

  return (
    <section ref={section} class="stack close loadings" aria-label="Items and loadings" tabIndex={-1}>
      {groups.map((factor) => (
        <div key={factor} role="group" aria-label={factor === null ? "On no factor" : analysis.factorNames[factor]}>
          {factor === null ? (
            <h3 class="factor-head">On no factor</h3>
          ) : (
            <FactorHead analysis={analysis} factor={factor} loop={loop} />
          )}
          <ul class="plain">{shown.filter((item) => factorOf(item) === factor).map((item) => rows[item])}</ul>
        </div>
      ))}
      {more}
      <ItemLegend analysis={analysis} flags={flags} />
      {unanchored.length > 0 && <p class="hint">No item has its largest loading on {listed(unanchored)}.</p>}
      <Dropped analysis={analysis} form={form} />
      <div class="small">
        <Checkbox
          label="Items in their own order, in reports too"
          value={loop.order === "input"}
          onChange={(isOn) => loop.setOrder(isOn ? "input" : "factor")}
        />
      </div>
    </section>
  );
}
