/** The second opinions on a solution: a rotated one, cases held out, and a given key. */
import type { Analysis } from "../../analyze";
import type { Fit } from "../../scfa/types";
import { rotationName } from "../../study/conventional/conventional";
import type { Key, KeyScale } from "../../study/types";
import { shortNameOf } from "../names";
import { isGiven } from "../origin";
import { fitBasis, fitColumns, fitNotes, fitRule, robustColumns } from "./fit";
import { type Column, factorsByFactors, listTable, markCorrelation, markEstimate, variablesByFactors } from "./grids";
import { byFactor, part, whyBlank } from "./parts";
import { ALPHAS, scaleColumns, scaleNotes, scalesSummary } from "./scales";
import { hasRows, type Table, withColumns } from "./table";

const EXTRACTIONS = { ml: "maximum likelihood", paf: "principal axis factoring", minres: "minimum residual" };

/** "maximum likelihood with oblimin rotation". */
export function conventionalMethod(analysis: Analysis): string {
  const { extraction, rotation } = part(analysis, "conventional");
  return `${EXTRACTIONS[extraction]}${analysis.factorCount > 1 ? ` with ${rotationName(rotation)} rotation` : ""}`;
}

function congruenceTable(analysis: Analysis): Table {
  const { congruence, summary, notes } = part(analysis, "conventional");
  const caption =
    `${summary} Tucker's congruence compares the two columns of loadings: from .85 they are fairly similar, ` +
    "and from .95 as good as equal.";
  const columns: Column<number>[] = [
    ["Factor", "text", (_, factor) => analysis.factorNames[factor]],
    ["Congruence", "decimal", (value) => value],
  ];
  return byFactor(listTable("Agreement with the conventional solution", caption, congruence, columns, whyBlank(notes)));
}

export function conventionalLoadingsTable(analysis: Analysis): Table {
  const { loadings } = part(analysis, "conventional");
  return variablesByFactors(analysis, loadings, {
    title: "Conventional loadings",
    caption: `The pattern matrix by ${conventionalMethod(analysis)}. Its factors are matched to those of the solution.`,
    // Rotation leaves no exact zeros, and shading every small loading would hide the pattern.
    mark: (value) => (Math.abs(value) < 0.2 ? undefined : markEstimate(value)),
  });
}

/** The loadings, the congruences and, where factors may correlate, their correlations. */
export function conventionalTables(analysis: Analysis): Table[] {
  const { factorCorrelations, rotation } = part(analysis, "conventional");
  const agreement = congruenceTable(analysis);
  if (!hasRows(agreement)) return [agreement];
  const correlations = factorsByFactors(analysis, factorCorrelations, {
    title: "Conventional factor correlations",
    caption: `After ${rotationName(rotation)} rotation.`,
    mark: markCorrelation,
  });
  const oblique = analysis.factorCount > 1 && rotation !== "varimax";
  return [conventionalLoadingsTable(analysis), agreement, ...(oblique ? [correlations] : [])];
}

interface Model {
  name: string;
  n: number;
  fit: Fit | null;
}

/** A row for each model that could be fitted. */
export function fitsTable(title: string, caption: string, models: Model[], notes: string[] = []): Table {
  const fitted = models.flatMap(({ fit, ...model }) => (fit ? { ...model, fit } : []));
  const columns: Column<(typeof fitted)[number]>[] = [
    ["Model", "text", ({ name }) => name],
    ["N", "integer", ({ n }) => n],
    ...fitColumns(),
    ...robustColumns(fitted),
  ];
  const { notes: ofFit } = fitNotes(fitted);
  const whole = [caption, ...fitBasis(fitted.map(({ fit }) => fit))].filter(Boolean).join(" ");
  const table = listTable(title, whole, fitted, columns, [...notes, ...ofFit]);
  return { ...withColumns(table, (heading) => heading !== "BIC"), deferred: { notes: ofFit } };
}

export function holdoutModels(analysis: Analysis): Model[] {
  const { discoveryN, testN, discoveryFit, fit } = part(analysis, "holdout");
  return [
    { name: isGiven(analysis) ? "Other cases" : "Discovery cases", n: discoveryN, fit: discoveryFit },
    { name: "Cases held out", n: testN, fit },
  ];
}

/** The fit on each part of the cases, and the loadings on those held out. */
export function holdoutTables(analysis: Analysis): Table[] {
  const { summary, loadings, factorNames, notes } = part(analysis, "holdout");
  const fits = fitsTable(
    "Fit on cases held out",
    `${summary} ${fitRule(analysis.fit)}`,
    holdoutModels(analysis),
    whyBlank(notes),
  );
  const estimates = variablesByFactors({ ...analysis, factorNames }, loadings ?? [], {
    title: "Loadings on cases held out",
    caption: isGiven(analysis)
      ? "The model, estimated on the cases held out."
      : "The pattern that the discovery cases gave, estimated on the others.",
    mark: markEstimate,
  });
  return [fits, estimates].filter(hasRows);
}

export const isAdmissibleKey = ({ notes }: Key): boolean =>
  !notes.some(({ code }) => code === "key-improper" || code === "key-heywood");

const KEY_SCALES = {
  title: "Scales of the key",
  caption: "Each scale of the key, with the factor that stands for it.",
};

const keyLabels = ({ factorNames }: Analysis): Column<KeyScale>[] => [
  ["Scale", "text", ({ name }) => name],
  ["Factor", "text", ({ factor }) => (factor === null ? "none" : factorNames[factor])],
];

function keyScalesTable(analysis: Analysis): Table {
  const { scales, notes } = part(analysis, "key");
  const columns = [...keyLabels(analysis), ...scaleColumns(analysis)];
  const reasons = [...whyBlank(notes), ...scaleNotes(analysis)];
  const table = listTable(KEY_SCALES.title, `${KEY_SCALES.caption} ${ALPHAS}`, scales, columns, reasons);
  return { ...table, deferred: { notes: scaleNotes(analysis) } };
}

/** The same for a reader. */
export function keyScalesSummary(analysis: Analysis): Table {
  const { scales, notes } = part(analysis, "key");
  return scalesSummary(analysis, { ...KEY_SCALES, notes: whyBlank(notes) }, scales, keyLabels(analysis));
}

export function keyDifferencesTable(analysis: Analysis): Table {
  const short = shortNameOf(analysis);
  const caption = "Items that the solution does not put with their scale.";
  return listTable("Differences from the key", caption, part(analysis, "key").differences, [
    ["Variable", "text", ({ variable }) => short(variable)],
    ["Scale in the key", "text", ({ scale }) => scale],
    ["Factor", "text", ({ factor }) => factor ?? "none"],
  ]);
}

/** The key's fit beside the solution's, where the two differ, its scales and its loadings. */
export function keyTables(analysis: Analysis, scalesTable = keyScalesTable): Table[] {
  const { summary, fit, loadings, scales } = part(analysis, "key");
  const models = [
    { name: "Key", n: analysis.n, fit },
    { name: "Solution", n: analysis.n, fit: analysis.fit },
  ];
  const estimates = variablesByFactors({ ...analysis, factorNames: scales.map(({ name }) => name) }, loadings ?? [], {
    title: "Loadings under the key",
    caption: "The key fitted as a confirmatory model with correlated factors.",
    mark: markEstimate,
  });
  return [
    fitsTable("Fit of the key", `${summary} ${fitRule(analysis.fit)}`, models),
    keyDifferencesTable(analysis),
    scalesTable(analysis),
    estimates,
  ].filter(hasRows);
}
