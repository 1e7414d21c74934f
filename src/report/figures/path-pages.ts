/** The path diagram for paper: cut into parts that each fit a page in type that can be read. */
import type { Analysis } from "../../analyze";
import { counted } from "../../input/wording";
import { factorsOf, mainFactor } from "../../scfa/structure";
import { range, sum } from "../../stats/arrays";
import { groupedOrder } from "../order";
import { drawPath, pathKey } from "./path-diagram";
import { layoutPath, type PathLayout, type PathModel } from "./path-layout";
import type { Drawing } from "./svg";

/** A drawing of this size, shrunk to a page's text, keeps its 12-pixel type at the 8 points that APA style asks for. */
const PAGE = { width: 675, height: 810 };
const SIZES = { rowHeight: 20, fontSize: 12, labelRoom: 290, arrowSpan: 160 };
/** The curves between more factors than this cannot be followed. */
const MOST_JOINED_FACTORS = 5;

/** Some variables with the factors on which they mainly load. Factor correlations belong to the whole alone. */
function partOf(whole: PathModel, variables: number[]): PathModel {
  const main = variables.map((i) => mainFactor(whole.loadings[i]));
  const factors = range(whole.factorNames.length).filter((f) => main.includes(f));
  return {
    shortNames: variables.map((i) => whole.shortNames[i]),
    roles: variables.map((i) => whole.roles[i]),
    factorNames: factors.map((f) => whole.factorNames[f]),
    loadings: variables.map((i) => factors.map((f) => whole.loadings[i][f])),
    factorCorrelations: [],
    overlaps: whole.overlaps.flatMap(({ indices: [a, b], correlation }) => {
      const indices: [number, number] = [variables.indexOf(a), variables.indexOf(b)];
      return indices.includes(-1) ? [] : { indices, correlation };
    }),
  };
}

/** Names give way where the drawing would be too wide. */
function layoutOnPage(model: PathModel): PathLayout {
  const roomy = layoutPath(model, SIZES);
  const excess = roomy.width - PAGE.width;
  return excess > 0 ? layoutPath(model, { ...SIZES, labelRoom: roomy.column.width - 14 - excess }) : roomy;
}

const fits = ({ width, height }: PathLayout): boolean => width <= PAGE.width && height <= PAGE.height;

/** Whole factors to a page, as many as fit; a factor too tall for one is cut into even pieces. */
function split(whole: PathModel): PathModel[] {
  const order = groupedOrder(whole);
  const isShort = (variables: number[]): boolean => layoutPath(partOf(whole, variables), SIZES).height <= PAGE.height;
  const pieces = whole.factorNames.flatMap((_, f) => {
    const own = order.filter((i) => mainFactor(whole.loadings[i]) === f);
    const cut = (count: number): number[][] =>
      range(count).map((piece) => own.filter((_, at) => Math.floor((at * count) / own.length) === piece));
    return own.length > 0 ? cut(range(own.length + 1).find((count) => count > 0 && cut(count).every(isShort))!) : [];
  });
  const pages: number[][] = [];
  for (const piece of pieces) {
    if (pages.length > 0 && isShort([...pages.at(-1)!, ...piece])) pages.at(-1)!.push(...piece);
    else pages.push(piece);
  }
  return pages.map((variables) => partOf(whole, variables));
}

function partsOf(analysis: Analysis): PathModel[] {
  if (analysis.factorCount <= MOST_JOINED_FACTORS && fits(layoutPath(analysis, SIZES))) return [analysis];
  const unjoined = { ...analysis, factorCorrelations: [] };
  return layoutPath(unjoined, SIZES).height <= PAGE.height ? [unjoined] : split(analysis);
}

/** What the model holds and no part shows. */
function absentFrom(layouts: PathLayout[], { loadings, factorCount, factorCorrelations, overlaps, style }: Analysis) {
  const drawn = (count: (layout: PathLayout) => number): number => sum(layouts.map(count));
  const some = (count: number, noun: string): string[] => (count > 0 ? [counted(count, noun)] : []);
  const areCorrelated = factorCorrelations.flatMap(factorsOf).length > factorCount;
  return [
    ...(areCorrelated && layouts[0].correlations.length === 0 ? ["the factor correlations"] : []),
    ...some(loadings.flatMap(factorsOf).length - drawn(({ arrows }) => arrows.length), "cross-loading"),
    ...some(overlaps.length - drawn((layout) => layout.overlaps.length), "residual correlation"),
    ...some(loadings.length - drawn(({ boxes }) => boxes.length), "unattached variable"),
    ...(style ? ["the response style"] : []),
  ];
}

/** One drawing, or several with the ids "path", "path-2" and so on; the last says what none of them draws. */
export function pathPages(analysis: Analysis): Drawing[] {
  if (analysis.factorCount === 0) return [];
  const parts = partsOf(analysis);
  const layouts = parts.map(layoutOnPage);
  return parts.map((part, i) => {
    const drawing = drawPath(part, layouts[i], SIZES.fontSize);
    return {
      ...drawing,
      id: i > 0 ? `${drawing.id}-${i + 1}` : drawing.id,
      title: parts.length > 1 ? `${drawing.title}, part ${i + 1} of ${parts.length}` : drawing.title,
      key: pathKey(layouts[i], i === parts.length - 1 ? absentFrom(layouts, analysis) : [], parts.length > 1),
    };
  });
}
