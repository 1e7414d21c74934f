/** The changes that would improve the fit most. */
import { criticalChiSquare } from "../../stats/distributions";
import { entryOf, type Spelling } from "../../scfa/key/spelling";
import type { Edit } from "../../scfa/key/edit";
import { indexOfChance, type Modification, modificationIndices } from "../../scfa/key/modification";
import { describeEdit } from "../../scfa/key/record";
import { mainVariables, soleFactor } from "../../scfa/structure";
import type { Fit } from "../../scfa/types";
import type { Suggestion } from "./types";
import type { Workbench } from "./workbench";

const LEADING = 20;
/** An item is tried on another factor alone only if it is expected to load this much there. */
const WORTH_MOVING = 0.3;
/** A move must gain this share of what a second loading would. An item that loads equally on both gains nothing. */
const MOVE_SHARE = 0.5;
/** Each move is a fit of its own. */
const MOST_MOVES = 20;

/** The leading ones, and after them those that are some item's best of their kind, so that no item's misfit is hidden. */
function worthListing(ranked: Modification[], chance: number): Modification[] {
  const listed = { add: new Set<number>(), overlap: new Set<number>() };
  return ranked.filter(({ edit: { kind, first, second }, index }, rank) => {
    const [seen, items] = kind === "overlap" ? [listed.overlap, [first, second]] : [listed.add, [first]];
    const isBest = items.some((item) => !seen.has(item));
    for (const item of items) seen.add(item);
    return rank < LEADING || (isBest && index >= chance);
  });
}

/** A second loading becomes a move where the item fits clearly better on the other factor alone than on its own. */
export function suggestChanges({ data, model, costOf }: Workbench, spelling: Spelling, fit: Fit): Suggestion[] {
  const critical = criticalChiSquare(data.alpha, 1);
  // Where normal theory does not hold the indices run high, so they count only once the valid test has found misfit.
  const mayBeChance = fit.test !== "ml" && (fit.pValue ?? 0) >= data.alpha;
  const chance = mayBeChance ? Infinity : indexOfChance(data, model);
  const members = mainVariables(model);
  const ranked = modificationIndices(data, model)
    .filter(({ index }) => index >= critical)
    .sort((a, b) => b.index - a.index);
  const listed = worthListing(ranked, chance);
  const canMove = ({ edit, expected }: Modification): boolean =>
    edit.kind === "add" &&
    members[soleFactor(model.loadings[edit.first])]?.length > 2 &&
    Math.abs(expected) >= WORTH_MOVING;
  const tried = listed.filter(canMove).slice(0, MOST_MOVES);
  return listed.map((modification) => {
    const { edit, index, expected } = modification;
    const move: Edit = { ...edit, kind: "move" };
    const moveGain = tried.includes(modification) ? -(costOf(move) ?? 0) : 0;
    const [best, gain] = moveGain >= Math.max(critical, MOVE_SHARE * index) ? [move, moveGain] : [edit, index];
    return {
      ...describeEdit(best, spelling),
      entry: entryOf(best, spelling),
      modificationIndex: index,
      expected,
      gain,
      beyondChance: index >= chance,
    };
  });
}
