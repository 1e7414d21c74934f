import { FILE_ENDINGS } from "../files/endings";
import { ScfaError } from "../input/errors";
import { OPTION_RULES } from "../input/options/option-table";
import { INVALID, type OptionRule } from "../input/options/rules";
import { findOption, likeness, OPTION_NAMES, parseOptions, resolveOptions } from "../input/options/options";
import { partsOfOwnModel } from "../input/options/study-options";
import type { Settings } from "../input/types";
import { listed, quoted } from "../input/wording";

type Flag = Pick<OptionRule, "help" | "placeholder">;

/** The command's own flags. Every option of the analysis is a flag too. */
export const COMMAND_FLAGS = {
  sheet: { placeholder: "NAME", help: "The sheet to read (default: the first with a table of numbers or answers)" },
  range: { placeholder: "A1:K200", help: "The cells to read (default: all)" },
  encoding: {
    placeholder: "NAME",
    help: "The encoding of a text or SPSS file, such as windows-1250 (default: detected)",
  },
  out: { placeholder: "FILE", help: "Writes the result sheets to FILE.xlsx, or a Word report to FILE.docx" },
  "save-codebook": {
    placeholder: "FILE",
    help: "Writes how each column is read to FILE.csv or FILE.xlsx, to correct and give back with --codebook",
  },
  "item-order": { help: "Lists the loadings in the items' own order, not by factor" },
  json: { help: "Prints the library's result as JSON in place of the tables" },
  sample: { help: "Analyses the built-in sample in place of a file" },
  help: { help: "Shows this help" },
  version: { help: "Shows the version" },
} satisfies Record<string, Flag>;

type CommandFlag = keyof typeof COMMAND_FLAGS;

/** What the arguments ask for. A switch that was given is "true". */
export type Request = { [Name in CommandFlag]?: string } & {
  files: string[];
  /** A file that holds the key. */
  keyFile?: string;
  /** The files that hold a codebook. */
  codebookFiles: string[];
  settings: Settings;
};

/** "--missing-codes" for missingCodes. */
export const flagName = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

const SHORT_FLAGS = new Map([
  ["-h", "--help"],
  ["-v", "--version"],
  ["-o", "--out"],
  ["-n", "--n"],
]);

export const isWordFile = (path: string): boolean => /\.docx$/i.test(path);

const isDataFile = (argument: string): boolean =>
  FILE_ENDINGS.some((ending) => argument.toLowerCase().endsWith(ending));

/** What every written report states, unless it is turned off. */
const WORD_REPORT_PARTS = ["adequacy", "reliability", "itemAnalysis"];

/** A codebook in the flag itself starts with its headings: `Column,Missing|A1:A5,0`. */
const CODEBOOK_TEXT = /^\s*column\s*[,|\t]/i;

const isFlag = (argument: string): boolean => /^--?[a-z]/i.test(argument);

/** Unlike Node's parseArgs, this takes `--missing-codes -99`, and `--scores` with or without a value. */
export function parseFlags(args: readonly string[]): Request {
  const request: Omit<Request, "settings"> = { files: [], codebookFiles: [] };
  const options: [string, string][] = [];
  const rest = [...args];
  while (rest.length > 0) {
    const argument = rest.shift()!;
    if (argument === "--") request.files.push(...rest.splice(0));
    else if (!isFlag(argument)) request.files.push(argument);
    else {
      const [, spelling, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(SHORT_FLAGS.get(argument) ?? argument)!;
      if (Object.hasOwn(COMMAND_FLAGS, spelling)) {
        const flag: Flag = COMMAND_FLAGS[spelling as CommandFlag];
        if (!flag.placeholder && attached !== undefined) throw usageError(`--${spelling} takes no value.`);
        request[spelling as CommandFlag] = flag.placeholder ? (attached ?? takeValue(spelling, rest)) : "true";
      } else {
        const [name, value] = readOption(spelling, attached, rest);
        if (name === "codebook" && !CODEBOOK_TEXT.test(value)) {
          request.codebookFiles.push(value);
          continue;
        }
        const isKeyFile = name === "key" && isDataFile(value);
        if (isKeyFile) request.keyFile = value;
        options.push([name, isKeyFile ? "true" : value]);
      }
    }
  }
  // In `--key data.csv`, the one file is the data.
  if (request.keyFile !== undefined && request.files.length === 0 && !request.sample) {
    request.files.push(request.keyFile);
    delete request.keyFile;
  }
  // The JSON is the library's result for the same options, unless a file is written too.
  const isJsonOnly = request.json && request.out === undefined;
  const parts = [
    ...(isWordFile(request.out ?? "") ? WORD_REPORT_PARTS : []),
    ...(isJsonOnly ? [] : Object.keys(partsOfOwnModel(parseOptions(options)))),
  ];
  for (const part of parts) if (!options.some(([name]) => name === part)) options.push([part, "true"]);
  return { ...request, settings: resolveOptions(options) };
}

export const usageError = (message: string): ScfaError => new ScfaError("usage", message);

function takeValue(spelling: string, rest: string[]): string {
  if (rest.length === 0 || rest[0].startsWith("--")) throw usageError(`--${spelling} needs a value. See scfa --help.`);
  return rest.shift()!;
}

function readOption(spelling: string, attached: string | undefined, rest: string[]): [string, string] {
  const negated = spelling.startsWith("no-") && attached === undefined && findOption(spelling.slice(3));
  if (negated) return [negated, "false"];
  const name = findOption(spelling);
  if (!name) {
    const flags = [...Object.keys(COMMAND_FLAGS), ...OPTION_NAMES].map(flagName);
    const nearest = flags.sort((a, b) => likeness(b.slice(2), spelling) - likeness(a.slice(2), spelling)).slice(0, 3);
    const message = `There is no flag ${quoted(`--${spelling}`)}. The nearest are ${listed(nearest)}; scfa --help lists all.`;
    throw new ScfaError("unknown-option", message);
  }
  if (attached !== undefined) return [name, attached];
  const { read } = OPTION_RULES[name];
  const standsAlone = name !== "codebook" && read(true) !== INVALID;
  // What follows a flag that can stand alone is its value only if it reads as one; otherwise it is the file.
  const alone = standsAlone && (rest.length === 0 || rest[0] === "-" || isFlag(rest[0]) || read(rest[0]) === INVALID);
  return [name, alone ? "true" : takeValue(spelling, rest)];
}
