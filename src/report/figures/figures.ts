import type { Analysis } from "../../analyze";
import type { Figure } from "../types";
import { dendrogram } from "./dendrogram";
import { heatMap } from "./heat-map";
import { levelTree } from "./level-tree";
import { pathDiagram } from "./path-diagram";
import { pathPages } from "./path-pages";
import { screePlot } from "./scree-plot";
import { toFigure } from "./svg";

/** Every figure that has something to show. `inParts` cuts the path diagram into pages. */
export const buildFigures = (analysis: Analysis, inParts = false): Figure[] =>
  [inParts ? pathPages : pathDiagram, levelTree, dendrogram, heatMap, screePlot]
    .flatMap((draw) => draw(analysis) ?? [])
    .map(toFigure);
