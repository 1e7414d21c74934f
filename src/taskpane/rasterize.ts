import { ScfaError } from "../input/errors";
import type { Figure } from "../report/types";

/** Twice the screen's resolution prints well. Large figures get less, which keeps drawing and payloads small. */
const SCALE = 2;
const MOST_PIXELS = 5e6;

/** An address for an <img>, in which SVG can neither run a script nor load anything. */
export const figureUrl = (figure: Figure): string => `data:image/svg+xml,${encodeURIComponent(figure.svg)}`;

/** Draws a figure as a PNG, since Excel takes no SVG. */
export async function rasterize(figure: Figure): Promise<Uint8Array> {
  const image = new Image();
  // decode() would wait for a frame, which a hidden pane never draws.
  await new Promise((resolve) => Object.assign(image, { onload: resolve, onerror: resolve, src: figureUrl(figure) }));
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (figure.width * figure.height)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(figure.width * scale);
  canvas.height = Math.round(figure.height * scale);
  const context = image.naturalWidth > 0 ? canvas.getContext("2d") : null;
  context?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png")));
  if (!png)
    throw new ScfaError("figure-failed", `This browser could not draw the figure "${figure.title}". Try again.`);
  return new Uint8Array(await png.arrayBuffer());
}
