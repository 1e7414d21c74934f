/** The scales as they are scored: their means, spread and reliability. */
import type { Analysis } from "../../analyze";
import type { Scale } from "../../study/types";
import { shortNameOf } from "../names";
import { ordinal, ORDINAL_MEANS, ordinalNote } from "../ordinal";
import { type Column, listTable } from "./grids";
import { byFactor, part, whyBlank } from "./parts";
import { type Table, withoutBlankColumns } from "./table";

/** The alpha and the omega to lead with. */
export interface Coefficient {
  name: string;
  /** Whether it is of the answers as they were given. */
  isRaw: boolean;
  of(scale: Scale): number | null;
}

/** That of the scored sum; or where no scale has one, as from a matrix, that of the standardised variables. */
export function leading(analysis: Analysis, scales: readonly Scale[], kind: "alpha" | "omega"): Coefficient {
  const raw = kind === "alpha" ? "rawAlpha" : "rawOmega";
  const isRaw = scales.some((scale) => typeof scale[raw] === "number");
  const name = isRaw
    ? { alpha: "Cronbach's alpha", omega: "Omega" }[kind]
    : `${ordinal(analysis) ? "Ordinal" : "Standardised"} ${kind}`;
  return { name, isRaw, of: (scale) => scale[isRaw ? raw : kind] ?? null };
}

const reversedItems = (analysis: Analysis): Column<Scale> => [
  "Reversed items",
  "text",
  ({ reversed }) => reversed.map(shortNameOf(analysis)).join(", ") || "none",
];

const RAW_OMEGA: Column<Scale> = ["Raw omega", "decimal", ({ rawOmega }) => rawOmega ?? null];

/** The columns that follow a scale's name, in the places that formulas rely on. */
export const scaleColumns = (analysis: Analysis): Column<Scale>[] => [
  ["Items", "integer", ({ variables }) => variables.length],
  ["Omega", "decimal", ({ omega }) => omega],
  ["Alpha", "decimal", ({ alpha }) => alpha],
  ["Raw alpha", "decimal", ({ rawAlpha }) => rawAlpha],
  reversedItems(analysis),
  ...(analysis.kind === "cases" ? [RAW_OMEGA] : []),
];

export const ALPHAS = "Omega and alpha are for standardised variables; the raw ones are for the values as they are.";

export const scaleNotes = (analysis: Analysis): string[] => ordinalNote(analysis, "Omega and Alpha, unless raw, are");

export function reliabilityTable(analysis: Analysis): Table {
  const { scales, notes } = part(analysis, "reliability");
  const columns: Column<Scale>[] = [["Factor", "text", (_, f) => analysis.factorNames[f]], ...scaleColumns(analysis)];
  return byFactor(listTable("Reliability", ALPHAS, scales, columns, [...whyBlank(notes), ...scaleNotes(analysis)]));
}

/** Scales for a reader: what is true of the scored sum comes first. A single scale gets one omega. */
export function scalesSummary<Row extends Scale>(
  analysis: Analysis,
  { title, caption, notes }: Pick<Table, "title" | "caption" | "notes">,
  scales: readonly Row[],
  labels: Column<Row>[],
): Table {
  const [alpha, omega] = (["alpha", "omega"] as const).map((kind) => leading(analysis, scales, kind));
  const besides = ordinal(analysis)
    ? [...(alpha.isRaw ? ["alpha" as const] : []), ...(omega.isRaw && scales.length > 1 ? ["omega" as const] : [])]
    : [];
  const columns: Column<Row>[] = [
    ...labels,
    ["Items", "integer", ({ variables }) => variables.length],
    ["Mean", "statistic", ({ mean }) => mean ?? null],
    ["SD", "statistic", ({ sd }) => sd ?? null],
    [alpha.name, "decimal", alpha.of],
    [omega.name, "decimal", omega.of],
    ...besides.map((kind): Column<Row> => [`Ordinal ${kind}`, "decimal", (scale) => scale[kind]]),
    reversedItems(analysis),
  ];
  const ofMeans = scales.some(({ mean }) => typeof mean === "number") ? " Mean and SD are of the mean answer." : "";
  const table = listTable(title, caption + ofMeans, scales, columns, [
    ...notes,
    ...(besides.length > 0 || (ordinal(analysis) && !omega.isRaw) ? [`Ordinal figures are ${ORDINAL_MEANS}`] : []),
  ]);
  return withoutBlankColumns(table);
}

export function reliabilitySummary(analysis: Analysis): Table {
  const { scales, notes } = part(analysis, "reliability");
  const caption =
    "For the sum of the variables that load mainly on each factor, those that load negatively reversed first.";
  const about = { title: "Reliability", caption, notes: whyBlank(notes) };
  return byFactor(scalesSummary(analysis, about, scales, [["Factor", "text", (_, f) => analysis.factorNames[f]]]));
}

const TOTAL = {
  title: "All items as one scale",
  caption: "For the sum of all the variables, whatever factors they form.",
};
const ALL_ITEMS: Column<Scale> = ["Scale", "text", () => "All items"];

export const totalScaleTable = (analysis: Analysis): Table =>
  listTable(
    TOTAL.title,
    `${TOTAL.caption} ${ALPHAS}`,
    [part(analysis, "itemAnalysis").total],
    [ALL_ITEMS, ...scaleColumns(analysis)],
    scaleNotes(analysis),
  );

/** None where the one factor's own scale is shown already. */
export const totalScaleSummary = (analysis: Analysis): Table[] =>
  analysis.factorCount === 1 && analysis.reliability
    ? []
    : [scalesSummary(analysis, { ...TOTAL, notes: [] }, [part(analysis, "itemAnalysis").total], [ALL_ITEMS])];
