import type { Analysis } from "../../analyze";
import { VERSION } from "../../version";
import { CITATION, methodsParagraph } from "../methods-paragraph";
import { optionsText } from "../options-text";
import { isGiven } from "../origin";
import { countsTable, fitSummary } from "../tables/fit";
import type { ReportContext, ResultSheet } from "../types";
import { type Block, heading, labelled, paragraph, tableBlock } from "./blocks";
import { composeSheet } from "./compose";
import { columnWidthsFor } from "./measure";
import { LEAD, TITLE } from "./styles";

const KINDS = { cases: "Raw data", correlation: "Correlation matrix", covariance: "Covariance matrix" };
const METHODS = {
  paper: "The paper's procedure (Achim, 2024, a preprint)",
  refined: "The refined method, this software's extension of the paper's procedure",
  key: "A given model, fitted as a confirmatory model",
};

/** The verdict, then what was analysed, the fit, the notes, and a paragraph for a paper. */
export function summarySheet(analysis: Analysis, { source, run }: ReportContext): ResultSheet {
  const { verdict, notes, alternatives } = analysis;
  const [fit, neighbours] = [fitSummary(analysis), countsTable(analysis)];
  const widths = columnWidthsFor([fit, neighbours]);
  const list = (title: string, items: string[]): Block[] =>
    items.length > 0 ? [[heading(title), ...items.map((item) => paragraph(`• ${item}`, widths))]] : [];
  const details: [string, string | number][] = [
    ...(run ? [["Run", run] as [string, string]] : []),
    ["Source", source],
    ["Input", KINDS[analysis.kind]],
    ["N", analysis.n],
    ["Variables", analysis.variables.length],
    ["Factors", analysis.factorCount],
    ["Method", METHODS[analysis.method]],
    ["Options", optionsText(analysis)],
    ["Software", `SCFA for Excel ${VERSION}`],
    ...(isGiven(analysis) ? [] : [["Citation", CITATION] as [string, string]]),
  ];
  const questions = analysis.questions?.map(({ message }) => message) ?? [];
  const said = [...verdict.doubts, ...verdict.remarks];
  const otherNotes = notes.map(({ message }) => message).filter((message) => !said.includes(message));
  return composeSheet("Summary", widths, [
    [
      heading(isGiven(analysis) ? "Confirmatory factor analysis" : "Signal cancellation factor analysis", TITLE),
      paragraph(verdict.summary, widths, LEAD),
      paragraph(verdict.reason, widths),
      paragraph(verdict.count, widths),
      paragraph(verdict.fit, widths),
    ],
    ...list("Questions left open", questions),
    ...list(
      "What to doubt",
      verdict.doubts.filter((doubt) => !questions.includes(doubt)),
    ),
    ...list("Also found", verdict.remarks),
    [heading("Analysis"), ...details.map(([label, value]) => labelled(label, value, widths))],
    ...list("Notes", otherNotes),
    tableBlock(fit, widths),
    ...(alternatives.length > 1 ? [tableBlock(neighbours, widths)] : []),
    [heading("Methods paragraph"), paragraph(methodsParagraph(analysis), widths)],
  ]);
}
