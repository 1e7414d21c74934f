import { isNoAnswer } from "../../input/answers/lexicon";
import type { Cell, Note } from "../../input/types";
import { counted, shortened } from "../../input/wording";
import { sum } from "../../stats/arrays";
import { labelsOf, namesOf } from "./labels";
import type { Variable } from "./variables";

/** A reason to take a value for missing. */
interface Rule {
  code: string;
  because: string;
  testFor(variable: Variable): Variable["isMissing"];
}

const RULES: Rule[] = [
  { code: "declared-missing", because: "the SPSS file declares", testFor: ({ isMissing }) => isMissing },
  {
    code: "labelled-missing",
    because: "their labels in the SPSS file say that they are no answer",
    testFor(variable) {
      const codes = labelsOf(variable).flatMap(([code, label]) => (isNoAnswer(label) ? code : []));
      return (value) => codes.includes(value as number);
    },
  },
];

/** Blanks the values that the file declares missing, and those that it labels "don't know" or the like. */
export function blankMissing(cases: Cell[][], variables: Variable[]): Note[] {
  return RULES.flatMap(({ code, because, testFor }) => {
    const counts = variables.map((variable, column) => blank(cases, column, testFor(variable)));
    const affected = variables.filter((_, column) => counts[column] > 0);
    const values = counted(sum(counts), "value");
    const message = shortened((most) => `Read as missing, as ${because}: ${values} in ${namesOf(affected, most)}.`);
    return affected.length > 0
      ? [{ code, message, facts: { count: sum(counts), columns: affected.map(({ name }) => name) } }]
      : [];
  });
}

/** Gives how many values of the column the test picked. */
function blank(cases: Cell[][], column: number, test: Variable["isMissing"]): number {
  const picked = cases.filter((row) => row[column] !== null && test(row[column] as number | string));
  for (const row of picked) row[column] = null;
  return picked.length;
}
