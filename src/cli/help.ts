import { OPTION_GROUPS } from "../input/options/option-table";
import { COMMAND_FLAGS, flagName } from "./flags";

const HELP_COLUMN = 26;

function describe(flags: Record<string, { help: string; placeholder?: string }>): string {
  const lines = Object.entries(flags).map(([name, { help, placeholder }]) => {
    const usage = `  ${flagName(name)} ${placeholder ?? ""}`.trimEnd();
    const lead = usage.length < HELP_COLUMN ? usage.padEnd(HELP_COLUMN) : `${usage}\n${" ".repeat(HELP_COLUMN)}`;
    return lead + help;
  });
  return lines.join("\n");
}

export const HELP = `Signal Cancellation Factor Analysis of raw data, or of a correlation or covariance matrix.

Usage: scfa FILE [flags]     FILE is CSV, .xlsx or SPSS .sav; - reads standard input
       scfa --sample [flags]

Files and output:
${describe(COMMAND_FLAGS)}

${Object.entries(OPTION_GROUPS)
  .map(([title, rules]) => `${title}:\n${describe(rules)}\n`)
  .join("\n")}
Lists are parted by commas. --no-NAME turns a switch off. --key and --codebook also take a file.

Examples:
  scfa export.csv --tidy --item-analysis --out report.docx
  scfa survey.csv --exclude age,sex --missing-codes -99 --out results.xlsx
  scfa survey.csv --method key --codebook codebook.csv --out chapter.docx
  scfa table.xlsx --sheet Correlations --n 175 --method paper

Results go to standard output; notes and progress go to standard error.
`;
