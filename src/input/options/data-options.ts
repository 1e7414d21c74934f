import { readCodebook } from "../codebook/read";
import { FINDING_IDS, ROW_QUESTIONS } from "../questionnaire/types";
import type { AnswerScale, DataSettings } from "../types";
import { choice, INVALID, names, type OptionRule, type Rules, toggle, toList, toNumber, word } from "./rules";

export const dataDefaults = (): DataSettings => ({
  missingCodes: [],
  include: [],
  exclude: [],
  items: [],
  answers: [],
  tidy: false,
  keep: [],
});

export const DATA_RULES: Rules<DataSettings> = {
  missing: choice("Drops incomplete cases (default, where enough remain), or uses every pair of values", [
    "listwise",
    "pairwise",
  ]),
  missingCodes: {
    help: "Numbers or words that stand for a missing answer, such as -99,999",
    expected: "a code or a list of codes, such as -99, 999",
    placeholder: "CODES",
    read(value) {
      const items = toList(value);
      if (items === INVALID) return INVALID;
      return items.flatMap((item): (number | string)[] => {
        const numbers = item.trim().split(/\s+/).map(toNumber);
        return numbers.every(Number.isFinite) ? numbers : [item];
      });
    },
  },
  headers: toggle("Whether the first row holds names (default: detected)"),
  input: choice("What the cells hold (default: detected)", ["cases", "matrix"], { raw: "cases" }),
  shape: choice(
    "Whether a row of raw data is a person, one answer, or an item with people in columns (default: detected)",
    ["wide", "long", "columns"],
  ),
  diagonal: choice("What a matrix has on its diagonal (default: detected)", ["variances", "reliabilities", "absent"]),
  decimal: choice("The decimal mark in text (default: detected)", ["point", "comma"], {
    ".": "point",
    dot: "point",
    ",": "comma",
  }),
  include: names("Columns to analyse although they would be left out"),
  exclude: names("Columns to leave out"),
  items: names("The only columns to analyse: names, spans and prefixes, such as A*,B1:B4"),
  answers: {
    help: "Answer labels from low to high, such as never,rarely,often; a bar parts several sets",
    expected: "two or more different labels from low to high, such as never,rarely,often",
    placeholder: "LABELS",
    read: toAnswerSets,
  },
  scale: {
    help: "The ends of the answer scale, such as 1-5; values outside it are missing",
    expected: "the lowest and the highest answer, such as 1-5 or 1 to 5",
    placeholder: "LOW-HIGH",
    read: toScale,
  },
  codebook: {
    help: "A row for each column, under Column and any of Use, Scale, Lowest, Highest, Missing, Answers and Label",
    expected: "a table with a row for each column",
    placeholder: "TABLE",
    read: (value) => readCodebook(value),
  },
  tidy: toggle("Applies the data check: leaves out what is not an item, an answer or a serious case (default off)"),
  keep: someOf("Proposals of the data check to decline", [...FINDING_IDS, ...ROW_QUESTIONS]),
  drop: someOf("Rows in question to leave out", ROW_QUESTIONS),
};

function someOf<Id extends string>(help: string, all: readonly Id[]): OptionRule<Id[]> {
  return {
    help: `${help}: ${all.join(", ")}`,
    expected: `one or more of ${all.join(", ")}`,
    placeholder: "FINDINGS",
    read(value) {
      const given = toList(value);
      if (given === INVALID) return INVALID;
      const bare = (text: string): string => word(text).replace(/[\s_-]|s$/g, "");
      const ids = given.map((text) => all.find((id) => bare(id) === bare(text)));
      return ids.every((id) => id !== undefined) ? ids : INVALID;
    },
  };
}

/** Takes text with bars, semicolons or line ends between the sets, a list of labels, or a list of such lists. */
function toAnswerSets(value: unknown): string[][] | typeof INVALID {
  const nested = Array.isArray(value) && value.every(Array.isArray);
  const given = typeof value === "string" ? (value.match(/("[^"]*"|[^|;\n])+/g) ?? []) : nested ? value : [value];
  const sets = given.map(toList);
  const isSet = (set: string[] | typeof INVALID): set is string[] =>
    set !== INVALID && set.length > 1 && new Set(set.map(word)).size === set.length;
  return sets.every(isSet) ? sets : INVALID;
}

function toScale(value: unknown): AnswerScale | typeof INVALID {
  const span = /^([-−+]?\d+(?:\.\d+)?)\s*(?:to|\.{2,3}|[-–—:,…\s])\s*([-−+]?\d+(?:\.\d+)?)$/;
  const { min: low, max: high } = value as Partial<AnswerScale>;
  const ends = Array.isArray(value) ? value : (span.exec(word(value))?.slice(1) ?? [low, high]);
  const [min, max] = ends.map(toNumber);
  return ends.length === 2 && min < max && Number.isFinite(max - min) ? { min, max } : INVALID;
}
