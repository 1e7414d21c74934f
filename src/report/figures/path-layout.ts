import type { Analysis } from "../../analyze";
import { factorsOf, mainFactor } from "../../scfa/structure";
import type { Overlap } from "../../scfa/types";
import { range } from "../../stats/arrays";
import { groupedOrder } from "../order";
import { type Arc, arcBetween, labelArcs } from "./arcs";
import { fitLabels, rowScale } from "./scales";
import { MARGIN, type Point } from "./svg";

/** What a diagram draws: a whole solution, or a part of one. */
export type PathModel = Pick<Analysis, "shortNames" | "factorNames" | "loadings" | "factorCorrelations" | "roles"> & {
  overlaps: Pick<Overlap, "indices" | "correlation">[];
};

/** In pixels. */
export interface PathSizes {
  rowHeight: number;
  fontSize: number;
  /** For a variable's name. */
  labelRoom: number;
  /** From the variables to the factors. */
  arrowSpan: number;
}

/** For a screen, which can scroll. Half a row is left between groups. */
export const screenSizes = ({ shortNames, factorNames }: PathModel): PathSizes => ({
  ...rowScale(shortNames.length + factorNames.length / 2, 26),
  labelRoom: 290,
  arrowSpan: 190,
});

/** A loading. It runs from its factor to `bend`, and on from there, level, to `to` on its variable's box. */
export interface Arrow {
  kind: "main" | "cross";
  variable: number;
  value: number;
  from: Point;
  bend: Point;
  to: Point;
  label: Point;
}

export interface PathLayout {
  width: number;
  height: number;
  fontSize: number;
  column: { left: number; width: number };
  boxes: { variable: number; label: string; y: number; height: number }[];
  radius: { x: number; y: number };
  nameSize: number;
  /** By factor. */
  ellipses: (Point & { label: string })[];
  arrows: Arrow[];
  /** To the right of the factors. */
  correlations: Arc[];
  /** To the left of the variables. */
  overlaps: Arc[];
  /** How many of the smallest were left out to keep the diagram legible. */
  omitted: { crossLoadings: number; correlations: number; overlaps: number };
}

const MOST_CROSS_LOADINGS = 16;
/** All those of six factors. */
const MOST_CORRELATIONS = 15;
const MOST_OVERLAPS = 12;
/** The level end of an arrow, which carries its value. */
const LEVEL_SPAN = 54;
const WIDEST_ARC = 150;
const WIDEST_OVERLAP = 56;
/** Half the width of a value. */
const LABEL_ROOM = 18;

const largest = <Item extends { value: number }>(items: Item[], count: number): Item[] =>
  items.sort((a, b) => Math.abs(b.value) - Math.abs(a.value)).slice(0, count);

/** For each variable, the factors whose arrows are drawn, from the top one down. */
function drawnFactors(loadings: number[][], main: (number | null)[]) {
  const crosses = loadings.flatMap((row, variable) =>
    factorsOf(row).flatMap((factor) => (factor === main[variable] ? [] : { variable, factor, value: row[factor] })),
  );
  const drawn = largest(crosses, MOST_CROSS_LOADINGS);
  const isDrawn = (variable: number, factor: number): boolean =>
    factor === main[variable] || drawn.some((cross) => cross.variable === variable && cross.factor === factor);
  const factors = loadings.map((row, variable) => factorsOf(row).filter((factor) => isDrawn(variable, factor)));
  return { factors, omitted: crosses.length - drawn.length };
}

/** Arcs between the points of a column, the more bowed the further they reach. A negative `widest` bows them left. */
function arcsOf(pairs: { ends: Point[]; value: number }[], widest: number, least: number): Arc[] {
  const spanOf = ([a, b]: Point[]): number => Math.abs(a.y - b.y);
  const longest = Math.max(...pairs.map(({ ends }) => spanOf(ends)));
  const reach = (ends: Point[]): number => widest * (spanOf(ends) / longest) ** 0.9 + Math.sign(widest) * least;
  return labelArcs(pairs.map(({ ends, value }) => arcBetween(ends[0], ends[1], reach(ends), value)));
}

/**
 * Variables in a column, grouped by factor; each factor beside its group; correlations as arcs beyond. A box is as
 * tall as its arrows need, so that each has a lane of its own and ends on the box.
 */
export function layoutPath(model: PathModel, sizes = screenSizes(model)): PathLayout {
  const { shortNames, factorNames, loadings, factorCorrelations, overlaps } = model;
  const { rowHeight, fontSize, labelRoom, arrowSpan } = sizes;
  const factorCount = factorNames.length;
  const main = loadings.map(mainFactor);
  const drawn = drawnFactors(loadings, main);
  const lane = fontSize + 1;
  const { labels, labelWidth } = fitLabels(shortNames, labelRoom, fontSize);
  const overlapReach = Math.min(WIDEST_OVERLAP, 14 * overlaps.length);
  const left = MARGIN + (overlaps.length > 0 ? overlapReach + 24 + LABEL_ROOM : 0);
  const column = { left, width: Math.max(60, labelWidth + 14) };
  const edge = column.left + column.width + 1;

  const boxes: PathLayout["boxes"] = [];
  const order = groupedOrder(model);
  let bottom = MARGIN;
  const middles = [...range(factorCount), null].map((factor) => {
    const members = order.filter((variable) => main[variable] === factor);
    const top = bottom;
    for (const variable of members) {
      const lanes = Math.max(0, drawn.factors[variable].length - 1) * lane;
      const height = Math.min(20, rowHeight - 1.5) + lanes;
      boxes.push({ variable, label: labels[variable], y: bottom + (rowHeight + lanes) / 2, height });
      bottom += rowHeight + lanes;
    }
    // A factor on which nothing loads most still needs a place.
    if (members.length === 0 && factor !== null) bottom += rowHeight;
    const middle = (top + bottom) / 2;
    if (bottom > top) bottom += rowHeight / 2;
    return middle;
  });

  const radiusY = Math.min(19, 0.72 * rowHeight);
  const nameSize = Math.min(13, Math.floor(radiusY + 1));
  const names = fitLabels(factorNames, 130, nameSize);
  const radius = { x: Math.max(28, 0.56 * names.labelWidth + 10), y: radiusY };
  const ellipses = names.labels.map((label, factor) => ({
    x: edge + arrowSpan + radius.x,
    y: middles[factor],
    label,
  }));

  const arrows = boxes.flatMap(({ variable, y: centre }) =>
    drawn.factors[variable].map((factor, place, factors): Arrow => {
      const y = centre + (place - (factors.length - 1) / 2) * lane;
      return {
        kind: factor === main[variable] ? "main" : "cross",
        variable,
        value: loadings[variable][factor],
        from: { x: edge + arrowSpan, y: middles[factor] },
        bend: { x: edge + LEVEL_SPAN, y },
        to: { x: edge, y },
        label: { x: edge + 0.56 * LEVEL_SPAN, y },
      };
    }),
  );

  const rim = (factor: number): Point => ({ x: ellipses[factor].x + radius.x + 1, y: middles[factor] });
  const pairs = factorCorrelations.flatMap((row, f) =>
    factorsOf(row.slice(0, f)).map((g) => ({ ends: [rim(g), rim(f)], value: row[g] })),
  );
  const correlations = arcsOf(largest(pairs, MOST_CORRELATIONS), Math.min(WIDEST_ARC, 40 * (factorCount - 1)), 8);
  const side = (variable: number): Point => ({ x: left - 1, y: boxes[order.indexOf(variable)].y });
  const shared = overlaps.map(({ indices, correlation }) => ({ ends: indices.map(side), value: correlation }));

  return {
    width: Math.max(460, rim(0).x, ...correlations.map(({ apex }) => apex + LABEL_ROOM)) + MARGIN,
    height: bottom - rowHeight / 2 + MARGIN,
    fontSize,
    column,
    boxes,
    radius,
    nameSize,
    ellipses,
    arrows,
    correlations,
    overlaps: arcsOf(largest(shared, MOST_OVERLAPS), -overlapReach, 24),
    omitted: {
      crossLoadings: drawn.omitted,
      correlations: pairs.length - correlations.length,
      overlaps: Math.max(0, shared.length - MOST_OVERLAPS),
    },
  };
}
