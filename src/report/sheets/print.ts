import { sum } from "../../stats/arrays";
import type { PrintSetup } from "../types";
import type { Block } from "./blocks";
import { PIXELS_PER_POINT, pixelsOf, ROW_HEIGHT } from "./measure";

/** In points: what A4 and Letter both leave inside the margins, less the 7% by which printed columns can be wider. */
const PORTRAIT = { width: 485, height: 690 };
const LANDSCAPE = { width: 665, height: 500 };
/** Below this the page is turned on its side. */
const SMALLEST_UPRIGHT_SCALE = 0.58;
/** Below this a table is spread over pages instead. */
const SMALLEST_SCALE = 0.45;
/** A sheet is shrunk onto one page if that leaves it this large. */
const ONE_PAGE_SCALE = 0.68;

const heightOf = (block: Block): number => sum(block.map(({ height }) => height));

/** Breaks that keep each block on one page if it fits on one. `repeated` is the height of the headers on later pages. */
function pageBreaks(blocks: readonly Block[], pageHeight: number, repeated: number): number[] {
  const breaks: number[] = [];
  let row = 0;
  let used = 0;
  for (const block of blocks) {
    const opening = heightOf(block) + repeated <= pageHeight ? heightOf(block) : heightOf(block.slice(0, 6));
    block.forEach(({ height }, index) => {
      if (row > 0 && used + (index === 0 ? opening : height) > pageHeight) {
        breaks.push(row);
        used = repeated;
      }
      used += height;
      row++;
    });
    used += ROW_HEIGHT;
    row++;
  }
  return breaks;
}

/** The sheet scaled to a page's width and each figure to its height, with headers repeated over a long first table. */
export function printSetup(
  blocks: readonly Block[],
  widths: readonly number[],
  frozenRows: number,
  bodyRows: number,
): PrintSetup {
  const figures = blocks.filter((block) => block.some(({ figure }) => figure));
  const width = pixelsOf(widths) / PIXELS_PER_POINT;
  const landscape = figures.length === 0 && PORTRAIT.width / width < SMALLEST_UPRIGHT_SCALE;
  const page = landscape ? LANDSCAPE : PORTRAIT;
  const fitting = Math.min(1, page.width / width, ...figures.map((block) => page.height / heightOf(block)));
  const onePage = page.height / (heightOf(blocks.flat()) + (blocks.length + bodyRows) * ROW_HEIGHT);
  const wanted = onePage >= ONE_PAGE_SCALE ? Math.min(onePage, fitting) : fitting;
  const scale = Math.floor(100 * Math.max(wanted, figures.length > 0 ? 0 : SMALLEST_SCALE));

  const pageHeight = (100 * page.height) / scale;
  const overflows = heightOf(blocks[0]) + bodyRows * ROW_HEIGHT > pageHeight || fitting < SMALLEST_SCALE;
  const repeatHeaders = frozenRows > 0 && overflows;
  const repeated = repeatHeaders ? blocks[0][frozenRows - 1].height : 0;
  return { landscape, scale, breaks: pageBreaks(blocks, pageHeight, repeated), repeatHeaders };
}
