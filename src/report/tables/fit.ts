import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { FIT_LIMITS, gradedFamily, whyUntested } from "../../scfa/fit-grade";
import type { Alternative, Fit, FitIndices } from "../../scfa/types";
import { bounded, fixed } from "../../stats/notation";
import { whyOptimistic } from "../origin";
import { type Column, highlight, listTable, statisticsTable } from "./grids";
import { type Format, type Mark, type Table, withColumns, withoutBlankColumns } from "./table";

type Statistic<Field> = [name: string, format: Format, field: Field];

const INDICES: Statistic<keyof FitIndices>[] = [
  ["CFI", "index", "cfi"],
  ["TLI", "index", "tli"],
  ["RMSEA", "index", "rmsea"],
  ["RMSEA 90% lower", "index", "rmseaLower"],
  ["RMSEA 90% upper", "index", "rmseaUpper"],
];

const STATISTICS: Statistic<keyof FitIndices | "chiSquare" | "df" | "pValue" | "srmr" | "bic">[] = [
  ["Chi-square", "statistic", "chiSquare"],
  ["df", "degrees", "df"],
  ["p", "probability", "pValue"],
  ...INDICES,
  ["SRMR", "index", "srmr"],
  ["BIC", "statistic", "bic"],
];

export const testName = ({ scaled }: Fit): string =>
  scaled ? "the scaled and shifted test of diagonally weighted least squares (WLSMV)" : "the likelihood-ratio test";

const SCALED = "The chi-square is WLSMV's, and CFI, TLI and RMSEA are the scaled ones.";

function whyBlank(fit: Fit): string[] {
  const untested = whyUntested(fit);
  if (untested) return [`Figures are blank because ${untested}.`];
  return fit.tli === null ? ["TLI is blank because the variables correlate no more than chance would make them."] : [];
}

/** What a reader must know of a fit besides its test. */
const cautions = (fit: Fit): string[] =>
  [
    fit.scaled &&
      !fit.robust &&
      !whyUntested(fit) &&
      "There are no robust indices, because the observed or the implied correlations are not positive definite.",
    fit.converged === false && "The estimates did not converge, so the figures may be wrong.",
  ].filter((caution) => typeof caution === "string");

/** What a table of these models must say of their test and their blanks. */
export function fitNotes(models: readonly WithFit[]): Required<Pick<Table, "notes" | "deferred">> {
  const deferred = [...new Set(models.flatMap(({ fit }) => [...(fit.scaled ? [SCALED] : []), ...cautions(fit)]))];
  return {
    notes: [...new Set(models.flatMap(({ fit }) => whyBlank(fit))), ...deferred],
    deferred: { notes: deferred },
  };
}

/** The limits behind the words for fit. SRMR counts under normal theory alone. */
export function fitRule({ scaled }: Fit): string {
  const { good, acceptable, mixed } = FIT_LIMITS;
  const limits = ({ cfi, rmsea, srmr }: typeof good): string =>
    scaled ? `${bounded(cfi)} and ${bounded(rmsea)}` : `${bounded(cfi)}, ${bounded(rmsea)} and ${bounded(srmr)}`;
  return (
    `Good fit needs CFI ≥ ${bounded(good.cfi)}${scaled ? " and" : ","} RMSEA ≤ ${bounded(good.rmsea)}` +
    `${scaled ? "" : ` and SRMR ≤ ${bounded(good.srmr)}`}; acceptable fit, ${limits(acceptable)}. ` +
    `Fit is mixed if just one index misses those but keeps within ${limits(mixed)}, and otherwise poor.`
  );
}

const FAMILIES =
  "The scaled indices follow from that test, and are kind to a wrong model. The robust ones estimate the " +
  "maximum-likelihood indices that complete, continuous data would give, for which the limits were set; but they are " +
  "noisy, so the grade uses them only when the test finds misfit.";

/** How the indices follow from the figures beside them. */
export const fitFormulas = ({ robust }: Fit): string =>
  `With d = χ² − df for the model, and b the same for the baseline, in which nothing correlates: CFI = 1 − d / b, ` +
  "TLI = 1 − (d / df) / (b / baseline df) and RMSEA = √[d / (df × (N − 1))]. In CFI and RMSEA a negative d counts as 0." +
  (robust
    ? " For the robust indices, χ² is that of maximum likelihood, and d and b are its excess over what was expected by chance."
    : "");

/** "χ²(24) = 85.02", named as scaled where the fit is. */
export const chiSquareOf = ({ chiSquare, df }: { chiSquare: number; df: number }, isScaled = false): string =>
  `${isScaled ? "scaled " : ""}χ²(${df}) = ${fixed(chiSquare)}`;

/** For models printed without them, the figures from which their indices follow: each once, or in the models' order. */
export function fitBasis(fits: readonly (Fit | null)[]): string[] {
  const tested = fits.flatMap((fit) => (fit?.baseline ? { ...fit, baseline: fit.baseline } : []));
  const robust = tested.flatMap((fit) => fit.robust ?? []);
  const inOrder = (figures: string[]): string =>
    new Set(figures).size > 1 ? `, in order, ${listed(figures, Infinity)}` : ` ${figures[0]}`;
  const against = ({ chiSquare, expected }: { chiSquare: number; expected: number }): string =>
    `${fixed(chiSquare)} (${fixed(expected)})`;
  return [
    tested.length > 0 &&
      `The baseline had${inOrder(tested.map(({ baseline, scaled }) => chiSquareOf(baseline, !!scaled)))}.`,
    robust.length > 0 &&
      `Behind the robust indices, the maximum-likelihood χ² (and its value expected by chance) was${inOrder(robust.map(against))}; ` +
        `the baseline's was${inOrder(robust.map(({ baseline }) => against(baseline)))}.`,
  ].filter((sentence) => sentence !== false);
}

/** Flags an index that counts for the grade and, as printed, misses its limit for acceptable fit. */
function markIndex(field: string, value: number | null, counts: boolean): Mark | undefined {
  if (!counts || value === null || (field !== "cfi" && field !== "rmsea" && field !== "srmr")) return undefined;
  const [shown, limit] = [Number(value.toFixed(3)), FIT_LIMITS.acceptable[field]];
  return { flagged: field === "cfi" ? shown < limit : shown > limit };
}

/** A row a statistic, in the places that formulas rely on, and then any robust indices. */
export function fitTable({ fit }: Analysis): Table {
  const { robust } = fit;
  const { notes, deferred } = fitNotes([{ fit }]);
  const table = statisticsTable(
    "Fit",
    fitRule(fit),
    [
      ...STATISTICS.map(([name, format, field]): [string, Format, number | null] => [name, format, fit[field]]),
      ...(robust ? INDICES : []).map(([name, format, field]): [string, Format, number | null] => [
        `Robust ${name}`,
        format,
        robust![field],
      ]),
    ],
    notes,
  );
  return { ...table, deferred: { notes: deferred.notes, rows: robust ? INDICES.length : 0 } };
}

/** A statistic, with its robust counterpart. */
type Line = [name: string, format: Format, value?: number | null, robust?: number | null, field?: string];

function fitLines({ fit, n }: Analysis): Line[] {
  const { robust, baseline } = fit;
  const lines: Line[] = [
    ["N", "integer", n, robust && n],
    ["Chi-square", "statistic", fit.chiSquare, robust?.chiSquare],
    ["df", "degrees", fit.df, robust && fit.df],
    ["Expected by chance", "statistic", null, robust?.expected],
    ["p", "probability", fit.pValue],
    ["Baseline chi-square", "statistic", baseline?.chiSquare, robust?.baseline.chiSquare],
    ["Baseline df", "degrees", baseline?.df, robust && baseline?.df],
    ["Baseline expected by chance", "statistic", null, robust?.baseline.expected],
    ...INDICES.map(([name, format, field]): Line => [name, format, fit[field], robust?.[field], field]),
    ["SRMR", "index", fit.srmr, null, "srmr"],
    ["BIC", "statistic", fit.scaled ? null : fit.bic],
  ];
  return lines.filter(([, , value, other]) => (value ?? other ?? null) !== null);
}

/** The fit for a reader: both families side by side, with all that is needed to work the indices out again. */
export function fitSummary(analysis: Analysis): Table {
  const { fit, verdict } = analysis;
  const [lines, family, why] = [fitLines(analysis), gradedFamily(fit), whyOptimistic(analysis)];
  const caption = [
    verdict.grade && `The fit is ${verdict.grade}${family ? ` by the ${family} indices` : ""}.`,
    fitRule(fit),
    `The test is ${testName(fit)}.`,
    fit.robust && FAMILIES,
    fit.baseline && fitFormulas(fit),
    why && `These figures are optimistic, because ${why}.`,
  ];
  const columns: Column<Line>[] = [
    ["Statistic", "text", ([name]) => name],
    [fit.scaled ? "Scaled" : "Value", "decimal", ([, , value]) => value ?? null],
    ["Robust", "decimal", ([, , , robust]) => robust ?? null],
  ];
  return withoutBlankColumns({
    ...listTable("Fit", caption.filter(Boolean).join(" "), lines, columns, [...whyBlank(fit), ...cautions(fit)]),
    rowFormats: lines.map(([, format]) => format),
    marks: lines.map(([, , value = null, robust = null, field = ""]) => [
      undefined,
      markIndex(field, value, family === null || (family === "scaled" && field !== "srmr")),
      markIndex(field, robust, family === "robust"),
    ]),
  });
}

type WithFit = { fit: Fit };

/** The columns of a table that compares the fit of several models. */
export const fitColumns = <Model extends WithFit>(): Column<Model>[] =>
  STATISTICS.filter(([, , field]) => field !== "rmseaLower" && field !== "rmseaUpper").map(([name, format, field]) => [
    name,
    format,
    ({ fit }) => fit[field],
  ]);

/** The columns of the robust indices, if any of the models has them. */
export const robustColumns = <Model extends WithFit>(models: readonly Model[]): Column<Model>[] =>
  models.some(({ fit }) => fit.robust)
    ? [
        ["Robust CFI", "index", ({ fit }) => fit.robust?.cfi ?? null],
        ["Robust RMSEA", "index", ({ fit }) => fit.robust?.rmsea ?? null],
      ]
    : [];

/** Such a table with its scaled figures named in their headings, which formulas keep as they were. */
export function withFamiliesNamed(table: Table): Table {
  if (!table.notes.includes(SCALED)) return table;
  const named = (heading: string): string =>
    heading === "Chi-square" ? "Scaled χ²" : ["CFI", "TLI", "RMSEA"].includes(heading) ? `Scaled ${heading}` : heading;
  return { ...table, header: table.header.map(named), notes: table.notes.filter((note) => note !== SCALED) };
}

function alternativesWith({ alternatives, verdict }: Analysis, columns: Column<Alternative>[]): Table {
  const table = listTable(
    "Neighbouring factor counts",
    `${verdict.count} More factors nearly always fit better, so fit alone does not settle the count.`,
    alternatives,
    [["Factors", "integer", ({ factorCount }) => factorCount], ...columns],
    fitNotes(alternatives).notes,
  );
  const marks = alternatives.map(({ chosen }) => table.header.map(() => highlight(chosen)));
  return { ...table, rowLabels: false, marks };
}

const DECISION: Column<Alternative> = ["Decision", "text", ({ decision }) => decision];

export const alternativesTable = (analysis: Analysis): Table =>
  alternativesWith(analysis, [
    ...fitColumns(),
    ["Admissible", "text", ({ admissible }) => (admissible ? "yes" : "no")],
    ["Reported", "text", ({ chosen }) => (chosen ? "yes" : "no")],
    DECISION,
    ...robustColumns(analysis.alternatives),
  ]);

/** The alternatives in the few columns that a reader compares. */
export function countsTable(analysis: Analysis, decision = DECISION): Table {
  const table = alternativesWith(analysis, [...fitColumns(), ...robustColumns(analysis.alternatives), decision]);
  const hidden = ["p", "TLI", "BIC", ...(analysis.fit.robust ? ["SRMR"] : [])];
  const caption = [table.caption, ...fitBasis(analysis.alternatives.map(({ fit }) => fit))].join(" ");
  return withFamiliesNamed(withColumns({ ...table, caption }, (heading) => !hidden.includes(heading)));
}
