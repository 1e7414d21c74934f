/** The refusal of labels whose order is not known. */
import { sum } from "../../stats/arrays";
import type { Table } from "../cases/table";
import { ScfaError } from "../errors";
import { optionFor } from "../naming";
import { clipped, counted, shortened, listed, MESSAGE_LENGTH, optionText, quoted } from "../wording";
import { labelCount, type LabelGroup } from "./groups";
import { knownScale } from "./known-scale";
import { isAnswerLabel } from "./lexicon";
import type { Unknown } from "./unknown";

/** Leaving the columns out is offered only where `variableCount`, the variables that remain, are enough. */
export function unknownLabelsError([first, ...others]: Unknown[], table: Table, variableCount: number): ScfaError {
  const { group, labels } = first;
  const more = others.length > 0 ? ` ${counted(others.length, "more set")} of labels will need an order too.` : "";
  const slip = slipIn(group, table);
  if (slip) return new ScfaError("answer-labels", slip);
  const names = group.columns.map(({ shortName }) => clipped(shortName, 24));
  const [{ source }] = group.columns;
  const row = table.rows.find((row) => group.columns[0].words!.codes[row] > 0)!;
  const start = (most: number): string =>
    `${listed(names, most)} ${names.length > 1 ? "hold" : "holds"} labels of unknown order (from ${table.grid.address(row, source)})`;
  const exclude = optionFor(
    "exclude",
    table.naming,
    group.columns.map(({ place }) => place),
  );
  const order = optionText("answers", labels);
  const otherwise = variableCount >= 3 && others.length === 0 ? `; or set ${exclude}` : "";
  const drafts = [
    `${start(2)}. Give them from low to high, perhaps ${order}${otherwise}.${more}`,
    `${start(1)}. Give them from low to high, perhaps ${order}.`,
    `Unknown labels. Order them, perhaps ${order}.`,
  ];
  const inShort = (most: number): string =>
    `${start(1)}: ${listed(
      labels.map((label) => `"${clipped(label, Math.max(14, 3 * most))}"`),
      most + 2,
    )}. List them in full from low to high in the answers option.`;
  return new ScfaError("answer-labels", drafts.find((draft) => draft.length <= MESSAGE_LENGTH) ?? shortened(inShort));
}

/** The message for a few stray words among the labels of a known scale; null if that is not what the group holds. */
function slipIn(group: LabelGroup, { grid, rows }: Table): string | null {
  const all = [...group.labels.values()];
  const strays = all.filter(({ raw }) => !isAnswerLabel(raw));
  const isRare = sum(strays.map(({ count }) => count)) <= 0.1 * labelCount(group);
  if (
    strays.length === 0 ||
    !isRare ||
    !knownScale(all.filter((label) => !strays.includes(label)).map(({ raw }) => raw))
  )
    return null;
  const column = group.columns.find(({ words }) => words!.spellings.some(({ key }) => key === strays[0].key));
  if (!column) return null;
  const { spellings, codes } = column.words!;
  const row = rows.find((row) => spellings[codes[row] - 1]?.key === strays[0].key) ?? rows[0];
  const rest = (most: number): string =>
    strays.length > 1
      ? ` (also ${listed(
          strays.slice(1).map(({ text }) => quoted(text)),
          most,
        )})`
      : "";
  return shortened(
    (most) =>
      `${clipped(column.shortName, 24)} holds ${quoted(strays[0].text)} in ${grid.address(row, column.source)}, which is not on its answer scale${rest(most)}. ` +
      "Correct it, add it to missingCodes, or list all labels from low to high in answers.",
  );
}
