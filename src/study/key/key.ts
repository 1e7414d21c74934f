import { note } from "../../input/notes";
import type { Dataset, Note, Settings } from "../../input/types";
import { counted, listedNames, shortened } from "../../input/wording";
import { dot, range } from "../../stats/arrays";
import { evidenceOf } from "../../scfa/evidence";
import { fitOf } from "../../scfa/fit";
import { fitPhrase } from "../../scfa/fit-grade";
import { faultClause, faultsOf, inadmissibleSentence } from "../../scfa/key/faults";
import { fitPattern, patternOf } from "../../scfa/key/fit-pattern";
import { amongVariables, givenScales, leftOutNotes, noteOn } from "../../scfa/key/scales";
import type { Fault, NamedScale } from "../../scfa/key/types";
import { prepare } from "../../scfa/model/data";
import { mainFactor, type Structure } from "../../scfa/structure";
import type { Fit, Solution } from "../../scfa/types";
import { matchFactors } from "../matching";
import { answersOf, asOneScale, loadingsAsOneScale } from "../one-scale";
import type { Key } from "../types";

interface Assigned extends NamedScale {
  /** Of its items, when it is taken on its own. */
  loadings: number[];
  /** The solution's factor that stands for it. */
  factor: number | null;
}

interface FittedScales extends Structure {
  fit: Fit;
  faults: Fault[];
  /** Whether its Heywood cases were held at no unique variance. */
  held: boolean;
}

/** Pairs scales with factors by the items that they have in common, and points each scale the way of its factor. */
function assign(scales: NamedScale[], solution: Solution, dataset: Dataset): Assigned[] {
  const { variables } = solution;
  const inScale = variables.map((_, i) => scales.map(({ members }) => Number(members.includes(i))));
  const inFactor = solution.loadings
    .map(mainFactor)
    .map((main) => range(solution.factorCount).map((f) => Number(f === main)));
  const matches = matchFactors(inScale, inFactor, Number.MIN_VALUE);
  return scales.map(({ name, members }, k) => {
    const factor = matches[k]?.factor ?? null;
    const loadings = loadingsAsOneScale(dataset, members);
    const ours = members.map((i) => (factor === null ? 0 : solution.loadings[i][factor]));
    const opposed = members.length > 1 && dot(loadings, ours) < 0;
    return { name, members, factor, loadings: opposed ? loadings.map((loading) => -loading) : loadings };
  });
}

/** The confirmatory model over the variables that the key covers; null where it has no estimates. */
function fitScales(scales: Assigned[], covered: number[], dataset: Dataset, alpha: number): FittedScales | null {
  if (covered.length < 3) return null;
  const start = covered.map((i) =>
    scales.map(({ members, loadings }) => (members.includes(i) ? loadings[members.indexOf(i)] || 0.1 : 0)),
  );
  const evidence = evidenceOf(dataset, alpha, covered);
  const model = fitPattern(prepare(evidence), patternOf(start));
  if (!model) return null;
  const names = covered.map((i) => dataset.reading.shortNames[i]);
  return {
    loadings: dataset.variables.map((_, i) => model.loadings[covered.indexOf(i)] ?? scales.map(() => 0)),
    factorCorrelations: model.factorCorrelations,
    fit: fitOf(evidence, model),
    faults: faultsOf(
      model,
      scales.map(({ name }) => name),
      names,
    ),
    held: model.held,
  };
}

function faultNote(fault: Fault, held: boolean): Note[] {
  const variance = held
    ? "no unique variance (a Heywood case). It was held there, so lavaan's chi-square would be lower"
    : "a unique variance of 0 or less (a Heywood case), so its fit flatters it";
  if (fault.kind === "variance")
    return noteOn("key-heywood", fault.items, (list) => `The key leaves ${list} ${variance}.`);
  const statement = shortened((most) => `The key's scales have impossible correlations: ${faultClause(fault, most)}.`);
  return [note("key-improper", statement, { facts: { factors: fault.factors, correlation: fault.correlation } })];
}

function notesOn(scales: Assigned[], covered: number[], model: FittedScales | null, names: string[]): Note[] {
  const singles = scales.filter(({ members }) => members.length === 1);
  const unfitted =
    "The key's fit is blank: it needs three or more items, and scales whose items have something in common.";
  return [
    ...noteOn(
      "key-incomplete",
      names.filter((_, i) => !covered.includes(i)),
      (list) =>
        `The key has no scale for ${list}, so its fit covers fewer items than the solution's and the two cannot be compared.`,
    ),
    ...noteOn(
      "key-reliability-undefined",
      singles.map(({ name }) => name),
      (list) =>
        `Alpha and omega are blank for ${list}: a scale of one item has none, and is taken to be free of noise.`,
    ),
    ...(model ? model.faults.flatMap((fault) => faultNote(fault, model.held)) : [note("key-undefined", unfitted)]),
  ];
}

/** Fits a given assignment of items to scales, and lists the items that the solution places otherwise. */
export function fitKey(solution: Solution, dataset: Dataset, settings: Settings, text = settings.key): Key {
  const { variables, factorNames } = solution;
  const given = givenScales(dataset, { key: text });
  const scales = assign(amongVariables(given, variables), solution, dataset);
  const scalesOf = (i: number): Assigned[] => scales.filter(({ members }) => members.includes(i));
  const covered = range(variables.length).filter((i) => scalesOf(i).length > 0);
  const model = fitScales(scales, covered, dataset, settings.alpha);
  const answers = dataset.cases && answersOf(dataset.cases);

  const main = solution.loadings.map(mainFactor);
  const differing = covered.filter((i) => main[i] === null || !scalesOf(i).some(({ factor }) => factor === main[i]));
  const key = `the key (${counted(scales.length, "scale")}, ${counted(covered.length, "item")})`;
  const outcome = !model
    ? `No fit could be found for ${key}.`
    : model.faults.length > 0
      ? inadmissibleSentence(`The model of ${key}`, model.faults.slice(0, 1))
      : `The fit of ${key} ${fitPhrase(model.fit)}.`;
  const names = differing.map((i) => dataset.reading.shortNames[i]);
  const departure = (most: number): string =>
    names.length === 0
      ? "This solution puts every item with its scale."
      : `This solution departs from it on ${listedNames(names, most)}.`;
  return {
    scales: scales.map(({ name, members, loadings, factor }) => ({
      name,
      factor,
      ...asOneScale(dataset, answers, members, loadings),
    })),
    loadings: model?.loadings ?? null,
    factorCorrelations: model?.factorCorrelations ?? null,
    fit: model?.fit ?? null,
    differences: differing.map((i) => ({
      variable: variables[i],
      scale: scalesOf(i)[0].name,
      factor: main[i] === null ? null : factorNames[main[i]],
    })),
    summary: shortened((most) => `${outcome} ${departure(most)}`, 6),
    faults: model?.faults ?? [],
    // A solution that is the key says these things itself.
    notes:
      settings.method === "key"
        ? []
        : [...leftOutNotes(given, dataset), ...notesOn(scales, covered, model, dataset.reading.shortNames)],
  };
}
