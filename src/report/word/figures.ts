import type { Analysis } from "../../analyze";
import { pathPages } from "../figures/path-pages";
import { screePlot } from "../figures/scree-plot";
import { toFigure } from "../figures/svg";
import type { Figure } from "../types";

/** A figure whose key stands under it as text, as APA style asks, and not in the picture. */
export interface NotedFigure extends Figure {
  note: string;
}

/** The figures of the Word report, for a host that must turn them into pictures beforehand. */
export const wordFigures = (analysis: Analysis): NotedFigure[] =>
  [analysis.method === "key" ? null : screePlot(analysis), ...pathPages(analysis)]
    .filter((drawing) => drawing !== null)
    .map((drawing) => ({ ...toFigure({ ...drawing, key: [] }), note: drawing.key.join(" ") }));
