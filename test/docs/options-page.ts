/** Writes docs/options.md from the option rules: npx tsx test/docs/options-page.ts */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { OPTION_GROUPS } from "../../src/input/options/option-table";

export const OPTIONS_PAGE = join(__dirname, "../../docs/options.md");

const OPENING = `<!-- Generated from the rules in src/input/options: npx tsx test/docs/options-page.ts -->

# Options

Every route takes the same options: as text such as \`method=paper; alpha=0.01\` or as a two-column range in a
[formula](formulas.md), as text or an object in the library, and as [flags](command.md) of the command.

Names and values may be in any case. A name alone switches its option on. Part a list with commas, and put an item that
holds a comma in double quotes. Name a column by its header, its short name, its position or its letters.`;

const CLOSING = `With raw data \`n\` can be left out. The number of cases, before or after incomplete ones are dropped, is accepted. A
number up to half the variables asks for that many factors, as \`factors\` does. Any other is refused, and so is a factor
count with \`method=paper\`.`;

const PAGES = {
  Method: "See [the methods](methods.md).",
  Input: "See [input](input.md) and [matrices](files.md#matrices).",
  Results: "See [the parts of a study](study.md).",
};

const escaped = (text) => text.replace(/[|*]/g, "\\$&");

/** Padded as Prettier pads it. */
function table(rows) {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const line = (cells) => `| ${cells.map((cell, j) => cell.padEnd(widths[j])).join(" | ")} |`;
  return [rows[0], widths.map((width) => "-".repeat(width)), ...rows.slice(1)].map(line).join("\n");
}

function describe([name, { help, expected, placeholder = "" }]) {
  const choices = placeholder.includes("|") && placeholder.split("|").map((value) => `\`${value}\``);
  // Examples and long lists are in the last column.
  const takes = expected.replace(/,? such as .*/, "").replace(` to ${2 ** 31 - 1}`, "");
  const values = choices ? choices.join(", ") : takes.replace(/^one or more of .*/, "a list");
  return [`\`${name}\``, escaped(values), escaped(help)];
}

export function optionsPage() {
  const sections = Object.entries(OPTION_GROUPS).flatMap(([title, rules]) => [
    `## ${title}`,
    PAGES[title],
    table([["Option", "Takes", "Meaning"], ...Object.entries(rules).map(describe)]),
    ...("n" in rules ? [CLOSING] : []),
  ]);
  return `${[OPENING, ...sections].join("\n\n")}\n`;
}

if (require.main === module) writeFileSync(OPTIONS_PAGE, optionsPage());
