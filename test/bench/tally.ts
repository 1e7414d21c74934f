import { onOwnScale } from "../support/recovery";

/** A row of a Markdown table. */
export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export const outOf = (items, holds) => `${items.filter(holds).length} of ${items.length}`;

/** The share of the items that a solution has mainly on their own scale. */
export const ownShare = (key, { loadings }) => (loadings[0].length > 0 ? onOwnScale(loadings, key) / key.length : 0);
