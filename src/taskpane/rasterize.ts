import { ScfaError } from "../input/errors";
import type { Figure } from "../report/types";
import { createPause, nextTask } from "../worker/pause";

/** Twice the screen's resolution prints well. */
const SCALE = 2;
const MOST_PIXELS = 4e6;
/** A picture goes to Excel in one request, which holds the page for as long as it takes to encode. */
const USUAL_BYTES = 750e3;
/** Only the UI thread can draw SVG, so it draws a band of this size at a time. */
const BAND_PIXELS = 5e5;

/** An address for an <img>, in which SVG can neither run a script nor load anything. The caller revokes it. */
export const figureUrl = ({ svg }: Figure): string => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));

async function load(figure: Figure): Promise<HTMLImageElement | null> {
  const image = new Image();
  // decode() would wait for a frame, which a hidden pane never draws.
  await new Promise((resolve) => Object.assign(image, { onload: resolve, onerror: resolve, src: figureUrl(figure) }));
  URL.revokeObjectURL(image.src);
  return image.naturalWidth > 0 ? image : null;
}

async function draw(image: HTMLImageElement, context: CanvasRenderingContext2D): Promise<Blob | null> {
  const { canvas } = context;
  const bandHeight = Math.ceil(BAND_PIXELS / canvas.width);
  const pause = createPause();
  for (let top = 0; top < canvas.height; top += bandHeight) {
    context.save();
    context.beginPath();
    context.rect(0, top, canvas.width, bandHeight);
    context.clip();
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    context.restore();
    // A canvas puts drawing off until it is read, and would then do all the bands at once.
    context.getImageData(0, top, 1, 1);
    await pause();
  }
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

async function toPng(figure: Figure, scale: number): Promise<Blob> {
  await nextTask();
  const size = { width: Math.round(figure.width * scale), height: Math.round(figure.height * scale) };
  const context = Object.assign(document.createElement("canvas"), size).getContext("2d", { willReadFrequently: true });
  // This allocates the canvas now, in a task of its own, apart from the caller's and the first band's.
  context?.fillRect(0, 0, 1, 1);
  context?.getImageData(0, 0, 1, 1);
  const image = await load(figure);
  const png = image && context && (await draw(image, context));
  if (png) return png;
  throw new ScfaError("figure-failed", `This browser could not draw the figure "${figure.title}". Try again.`);
}

/** Draws a figure as a PNG, since Excel takes no SVG. A large, crowded one gets a lower resolution. */
export async function rasterize(figure: Figure): Promise<Uint8Array> {
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (figure.width * figure.height)));
  const fine = await toPng(figure, scale);
  const lowerScale = Math.max(1, scale * Math.sqrt(USUAL_BYTES / fine.size));
  const png = lowerScale < scale ? await toPng(figure, lowerScale) : fine;
  return new Uint8Array(await png.arrayBuffer());
}
