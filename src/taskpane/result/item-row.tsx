import type { Analysis } from "../../analyze";
import { listedNames } from "../../input/wording";
import { factorsOf, mainFactor } from "../../scfa/structure";
import { bounded } from "../../stats/notation";
import { FLAG_LIMITS } from "../../study/flags";
import type { ItemFlag } from "../../study/types";
import { Button } from "../controls/button";
import { Gloss } from "../controls/gloss";
import { GLOSSES } from "./glossary";

/** A longer name is a question rather than a code. */
const SHORT_NAME = 10;
const MOST_PARTNERS = 2;

interface Remark {
  text: string;
  gloss: string;
  isFlag: boolean;
}

/** In a word or two, what else there is to know of an item, and whether that is a reason to look at it again. */
function remarksOn(analysis: Analysis, item: number, flags: ItemFlag[]): Remark[] {
  const { loadings, factorNames, overlaps, shortNames } = analysis;
  const row = loadings[item];
  const main = mainFactor(row);
  const has = (kind: ItemFlag["kind"]) => main !== null && flags.some((flag) => flag.kind === kind);
  const partners = overlaps.flatMap(({ indices }) => (indices.includes(item) ? indices.filter((i) => i !== item) : []));
  const others = factorsOf(row)
    .filter((factor) => factor !== main)
    .map((factor) => ({
      text: `also ${factorNames[factor]} ${bounded(row[factor])}`,
      gloss: GLOSSES.also,
      isFlag: Number(Math.abs(row[factor]).toFixed(2)) >= FLAG_LIMITS.cross,
    }));
  const partnerNames = partners.map((i) => shortNames[i]);
  return [
    ...(has("above-one") ? [{ text: "above 1", gloss: GLOSSES.aboveOne, isFlag: true }] : []),
    ...(has("weak") ? [{ text: "weak", gloss: GLOSSES.weak, isFlag: true }] : []),
    ...others,
    ...(partners.length > 0
      ? [{ text: `overlaps ${listedNames(partnerNames, MOST_PARTNERS)}`, gloss: GLOSSES.overlaps, isFlag: false }]
      : []),
  ];
}

export function ItemRow(props: { analysis: Analysis; item: number; flags: ItemFlag[]; onDrop(): void }) {
  const { analysis, item, flags, onDrop } = props;
  const { variables, shortNames, screening } = analysis;
  const main = mainFactor(analysis.loadings[item]);
  const loading = main === null ? 0 : analysis.loadings[item][main];
  return (
    <li class={shortNames[item].length > SHORT_NAME ? "item worded" : "item"}>
      <div class="item-text">
        <p title={screening?.items[item].wording ?? variables[item]}>{shortNames[item]}</p>
        {remarksOn(analysis, item, flags).map(({ text, gloss, isFlag }) => (
          <span class={isFlag ? "hint flag" : "hint"} title={gloss}>
            {text}
          </span>
        ))}
      </div>
      <span
        class={loading < 0 ? "loading negative" : "loading"}
        title={GLOSSES.loading}
        style={{ "--size": Math.min(1, Math.abs(loading)) }}
      >
        {main === null ? "0" : bounded(loading)}
      </span>
      <Button look="icon" label={`Drop ${shortNames[item]}`} onClick={onDrop}>
        ×
      </Button>
    </li>
  );
}

/** What the numbers and the remarks in the rows mean, for the keyboard: once, and not as a stop in every row. */
export function ItemLegend({ analysis, flags }: { analysis: Analysis; flags: ItemFlag[][] }) {
  if (analysis.factorCount === 0) return null;
  const has = (kind: ItemFlag["kind"]) => flags.flat().some((flag) => flag.kind === kind);
  const terms = [
    ["loading", GLOSSES.loading, true],
    ["weak", GLOSSES.weak, has("weak")],
    ["above 1", GLOSSES.aboveOne, has("above-one")],
    ["also", GLOSSES.also, analysis.loadings.some((row) => factorsOf(row).length > 1)],
    ["overlaps", GLOSSES.overlaps, has("overlapping")],
  ] as const;
  return (
    <p class="row hint legend">
      <span>× drops an item. Terms:</span>
      {terms.map(([term, gloss, isUsed]) => isUsed && <Gloss text={gloss}>{term}</Gloss>)}
    </p>
  );
}
