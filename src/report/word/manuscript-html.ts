import type { Analysis } from "../../analyze";
import { proseRuns, type Run, titleCase } from "../apa/apa-table";
import { noteHtml, tableHtml, tablePlainText, textHtml } from "../apa/clipboard";
import type { ReportContext } from "../types";
import type { Block } from "./blocks";
import { manuscriptOf } from "./manuscript";

interface Copy {
  html: string;
  text: string;
}

const BOLD = "font-weight:bold;";
const DOUBLE = "line-height:200%;";
const LOOKS = {
  title: [`${BOLD}text-align:center`, "p"],
  heading: [`${BOLD}text-align:center`, "h1"],
  subheading: [BOLD, "h2"],
  paragraph: [`${DOUBLE}text-indent:36pt`, "p"],
};

const line = (runs: Run[], style?: string, tag?: string): Copy => ({
  html: textHtml(runs, style, tag),
  text: runs.map(({ text }) => text).join(""),
});

function copyOf(block: Block): Copy[] {
  switch (block.kind) {
    case "reference":
      return [line(block.runs, `${DOUBLE}margin-left:36pt;text-indent:-36pt`)];
    case "table":
      return [line([{ text: block.label }], BOLD), { html: tableHtml(block.table), text: tablePlainText(block.table) }];
    case "figure":
      return [
        line([{ text: block.label }], BOLD),
        line([{ text: titleCase(block.figure.title), italic: true }]),
        line([{ text: "[Paste it here from the Figures sheet.]" }]),
        { html: noteHtml(block.figure.note), text: `Note. ${block.figure.note}` },
      ];
    default:
      return [line(proseRuns(block.text), ...LOOKS[block.kind])];
  }
}

/** The Word report for pasting, where a host cannot download a file. Each figure is left as a place to put it. */
export function manuscriptClipboard(analysis: Analysis, context: ReportContext): Copy {
  const parts = manuscriptOf(analysis, context).flatMap(copyOf);
  return { html: parts.map(({ html }) => html).join("\n"), text: parts.map(({ text }) => text).join("\n\n") };
}
