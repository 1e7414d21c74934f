/** The Word report as plain data, apart from how a file holds it. */
import type { ApaTable, Run } from "../apa/apa-table";
import { printable } from "../text";
import type { NotedFigure } from "./figures";

export type Exhibit =
  { kind: "table"; label: string; table: ApaTable } | { kind: "figure"; label: string; figure: NotedFigure };

export type Block =
  | { kind: "title" | "heading" | "subheading" | "paragraph"; text: string; newPage?: boolean }
  | { kind: "reference"; runs: Run[] }
  | Exhibit;

/** A sentence or several, or nothing where a condition failed. */
export type Sentences = string | string[] | false | null | undefined;

export const heading = (text: string, newPage = false): Block => ({ kind: "heading", text, newPage });

/** None if there is nothing to say. */
export function paragraph(...sentences: Sentences[]): Block[] {
  const text = printable(sentences.flat().filter(Boolean).join(" "));
  return text ? [{ kind: "paragraph", text }] : [];
}

/** Blocks under a subheading; none if there is nothing to put there. */
export function section(title: string, ...content: (Block | Block[] | null)[]): Block[] {
  const blocks = content.flat().filter((block) => block !== null);
  return blocks.length > 0 ? [{ kind: "subheading", text: title }, ...blocks] : [];
}

/** Numbers tables and figures in the order in which they are asked for. */
export interface Exhibits {
  table(table: ApaTable): Exhibit;
  /** The figure with this id, in as many parts as it has; none if there is no such figure. */
  figures(id: string): Exhibit[];
}

/** `prefix` is the letter of an appendix. */
export function numbering(figures: NotedFigure[], prefix = ""): Exhibits {
  const counts = { table: 0, figure: 0 };
  return {
    table: (table) => ({ kind: "table", label: `Table ${prefix}${++counts.table}`, table }),
    figures: (id) =>
      figures
        .filter((figure) => figure.id === id || figure.id.startsWith(`${id}-`))
        .map((figure) => ({ kind: "figure", label: `Figure ${prefix}${++counts.figure}`, figure })),
  };
}
