import type { Analysis } from "../../analyze";
import { counted, listed } from "../../input/wording";
import { mainVariables } from "../../scfa/structure";
import { bounded } from "../../stats/notation";
import { FAINT, INK, MUTED, NEGATIVE, POSITIVE, tint } from "../palette";
import { shorten, textWidth } from "../text";
import type { Arc } from "./arcs";
import { type Arrow, layoutPath, type PathLayout, type PathModel } from "./path-layout";
import { type Drawing, element, type Point, stroke, text, trace } from "./svg";

const colourOf = (loading: number): string => (loading < 0 ? NEGATIVE : POSITIVE);

/** An arrowhead for each colour, named after it. Its size does not follow the line's width. */
function arrowheads(size: number): string {
  const box = { viewBox: "0 0 8 8", refY: 4, markerUnits: "userSpaceOnUse", markerWidth: size, markerHeight: size };
  const marker = (id: string, colour: string, refX: number, d: string): string =>
    element("marker", { id, ...box, refX, orient: "auto" }, element("path", { d, fill: colour }));
  const ends = [POSITIVE, NEGATIVE, MUTED].map((colour) =>
    marker(`end-${colour.slice(1)}`, colour, 7, "M0 .8L8 4L0 7.2z"),
  );
  return element("defs", {}, ends.join("") + marker("start", MUTED, 1, "M8 .8L0 4L8 7.2z"));
}

const drawArrow = ({ kind, value, from, bend, to }: Arrow): string =>
  stroke(trace`M${from.x} ${from.y}L${bend.x} ${bend.y}H${to.x}`, colourOf(value), {
    "stroke-width": 0.5 + (kind === "main" ? 1.5 : 1) * Math.min(1, Math.abs(value)),
    "stroke-dasharray": kind === "cross" ? "4 3" : undefined,
    "marker-end": `url(#end-${colourOf(value).slice(1)})`,
  });

const drawArc = ({ value, from, to, controlX }: Arc): string =>
  stroke(trace`M${from.x} ${from.y}C${controlX} ${from.y} ${controlX} ${to.y} ${to.x} ${to.y}`, MUTED, {
    "stroke-width": 0.5 + Math.min(1, Math.abs(value)),
    "marker-start": "url(#start)",
    "marker-end": `url(#end-${MUTED.slice(1)})`,
  });

function drawValue(value: number, at: Point, size: number, colour: string): string {
  const words = bounded(value);
  const [width, height] = [textWidth(words) * size + 6, size + 1];
  const ground = element("rect", { x: at.x - width / 2, y: at.y - height / 2, width, height, rx: 3, fill: "#FFFFFF" });
  return ground + text(at, words, { size, anchor: "middle", colour });
}

function drawVariables({ column: { left, width }, boxes, fontSize }: PathLayout, { roles }: PathModel): string[] {
  return boxes.flatMap(({ variable, label, y, height }) => {
    const apart = roles[variable] === "orphan" || roles[variable] === "unexplained";
    const outline = { stroke: FAINT, "stroke-dasharray": apart ? "3 2" : undefined, fill: apart ? "none" : "#F6F6F6" };
    return [
      element("rect", { x: left, y: y - height / 2, width, height, ...outline }),
      text({ x: left + width / 2, y }, label, { size: fontSize, anchor: "middle" }),
      apart ? text({ x: left + width + 8, y }, roles[variable], { size: fontSize - 1, colour: MUTED }) : "",
    ];
  });
}

function drawFactors({ ellipses, radius, nameSize }: PathLayout): string[] {
  return ellipses.flatMap(({ x, y, label }) => [
    element("ellipse", { cx: x, cy: y, rx: radius.x, ry: radius.y, fill: tint(0.14), stroke: POSITIVE }),
    text({ x, y }, label, { size: nameSize, anchor: "middle", bold: true }),
  ]);
}

/** The sentences that say how to read a layout. `absent` names what the model holds and is not drawn. */
export function pathKey(
  { arrows, boxes, correlations, overlaps }: PathLayout,
  absent: string[],
  isPart = false,
): string[] {
  return [
    "Arrows carry standardised loadings.",
    arrows.some(({ value }) => value < 0) && "Negative ones are orange.",
    arrows.some(({ kind }) => kind === "cross") && "Dashed arrows are cross-loadings.",
    boxes.length > arrows.filter(({ kind }) => kind === "main").length &&
      "A dashed box has no loading; an orphan correlates with the others no more than by chance.",
    correlations.length > 0 && "Curves on the right are factor correlations.",
    overlaps.length > 0 && "Curves on the left are correlations between two items' residuals.",
    absent.length > 0 && `Not drawn${isPart ? " in any part" : ""}: ${listed(absent)}.`,
  ].filter((sentence) => sentence !== false);
}

function describe({ shortNames, factorNames, loadings }: PathModel): string {
  const factorCount = factorNames.length;
  const groups = mainVariables({ loadings }).map((members, factor) => {
    const names = members.map((i) => shorten(shortNames[i], 16));
    return ` ${factorNames[factor]} mainly explains ${listed(names, 6) || "no variable"}.`;
  });
  const more = factorCount > 8 ? " The table of loadings gives the rest." : "";
  return `Path diagram of ${counted(factorCount, "factor")} and ${counted(shortNames.length, "variable")}.${groups.slice(0, 8).join("")}${more}`;
}

/** A layout as shapes, with its values in type of this size. */
export function drawPath(model: PathModel, layout: PathLayout, size: number): Omit<Drawing, "key"> {
  const { width, height, arrows, fontSize } = layout;
  const arcs = [...layout.correlations, ...layout.overlaps];
  const shapes = [
    arrowheads(fontSize - 3),
    ...arrows.map(drawArrow),
    ...arcs.map(drawArc),
    ...drawVariables(layout, model),
    ...drawFactors(layout),
    ...arrows.map(({ value, label }) => drawValue(value, label, size, colourOf(value))),
    ...arcs.map(({ value, label }) => drawValue(value, label, size, INK)),
  ];
  const about = { id: "path", title: "Path diagram", altText: describe(model) };
  return { ...about, width, height, shapes, focusX: layout.ellipses[0].x / width };
}

/** The solution as one path diagram, however tall; null with no factor. */
export function pathDiagram(analysis: Analysis): Drawing | null {
  if (analysis.factorCount === 0) return null;
  const layout = layoutPath(analysis);
  const { omitted, fontSize } = layout;
  const smallest = (count: number, noun: string): string[] => (count > 0 ? [counted(count, `smaller ${noun}`)] : []);
  const absent = [
    ...smallest(omitted.crossLoadings, "cross-loading"),
    ...smallest(omitted.correlations, "correlation"),
    ...smallest(omitted.overlaps, "overlap"),
    ...(analysis.style ? ["the response style"] : []),
  ];
  return { ...drawPath(analysis, layout, Math.min(11, fontSize)), key: pathKey(layout, absent) };
}
