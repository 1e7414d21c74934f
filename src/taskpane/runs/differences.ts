import { counted, formatCount, listedNames } from "../../input/wording";
import { mainFactor, mainVariables } from "../../scfa/structure";
import { isLabelled, OPTION_LABELS, valueText } from "../analysis/option-labels";
import { stampOf } from "../analysis/form";
import { modelOptions, type Outline, type Run } from "./run";

const MOST_NAMES = 3;

/** The short names of the items that only the first has. */
const onlyIn = ({ variables, shortNames }: Outline, other: Outline): string[] =>
  shortNames.filter((_, i) => !other.variables.includes(variables[i]));

/** Without the options that are `told` in other words. */
function optionChanges(before: Run, after: Run, told: string[]): string[] {
  const [old, now] = [before, after].map(({ options }): Record<string, unknown> => modelOptions(options));
  const differs = (name: string) => stampOf({ [name]: old[name] }) !== stampOf({ [name]: now[name] });
  const labelled = Object.keys({ ...old, ...now })
    .filter(isLabelled)
    .filter((name) => differs(name) && !told.includes(name))
    .map((name) => `${OPTION_LABELS[name].label}: ${valueText(name, now[name]) || "default"}`);
  return [
    ...labelled,
    ...(["tidy", "keep", "drop"].some(differs) ? ["the data check was changed"] : []),
    ...(differs("answers") ? ["the answers are in another order"] : []),
    ...(differs("codebook") ? ["the codebook was changed"] : []),
    ...changesMade(before, after),
  ];
}

function changesMade(before: Run, after: Run): string[] {
  const [old, now] = [before, after].map(({ options }) => options.changes ?? []);
  const undone = old.filter((change) => !now.includes(change)).map((change) => `${change} (undone)`);
  return [...now.filter((change) => !old.includes(change)), ...undone];
}

/** What sets a run apart from an earlier one, a phrase for each thing. */
export function differences(before: Run, after: Run): string[] {
  const [lost, gained] = [onlyIn(before.outline, after.outline), onlyIn(after.outline, before.outline)];
  if (lost.length === before.outline.variables.length) return ["it analyses other items"];
  const [oldCount, count] = [before.outline.factorCount, after.outline.factorCount];
  return [
    lost.length > 0 && `without ${listedNames(lost, MOST_NAMES)}`,
    gained.length > 0 && `with ${listedNames(gained, MOST_NAMES)}`,
    count !== oldCount && `${counted(count, "factor")}, not ${oldCount}`,
    ...optionChanges(before, after, count === oldCount ? ["changes"] : ["changes", "factors"]),
    before.outline.n !== after.outline.n && `${counted(after.outline.n, "case")}, not ${formatCount(before.outline.n)}`,
    before.fingerprint !== after.fingerprint &&
      (before.label === after.label ? "the data has changed" : `its data is ${after.label}`),
  ].filter((phrase) => phrase !== false);
}

/** For each factor of one run, where its items are in another: such as "F1 (4), F3 (1)". */
export function destinations(from: Outline, to: Outline): { factor: string; size: number; places: string }[] {
  if (from.factorCount === 0) return [];
  const placeOf = (item: number): string => {
    const there = to.variables.indexOf(from.variables[item]);
    const factor = there < 0 ? undefined : mainFactor(to.loadings[there]);
    return factor === undefined ? "left out" : factor === null ? "no factor" : to.factorNames[factor];
  };
  return mainVariables(from).map((items, factor) => {
    const counts = new Map<string, number>();
    items.map(placeOf).forEach((place) => counts.set(place, (counts.get(place) ?? 0) + 1));
    const places = [...counts].sort((a, b) => b[1] - a[1]).map(([place, count]) => `${place} (${count})`);
    return { factor: from.factorNames[factor], size: items.length, places: places.join(", ") };
  });
}
