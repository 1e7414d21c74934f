/** The changes that would improve the fit most. */
import { criticalChiSquare } from "../../stats/distributions";
import { entryOf, type Spelling } from "../../scfa/key/spelling";
import type { Edit } from "../../scfa/key/edit";
import { modificationIndices } from "../../scfa/key/modification";
import { describeEdit } from "../../scfa/key/record";
import { mainVariables, soleFactor } from "../../scfa/structure";
import type { Suggestion } from "./types";
import type { Workbench } from "./workbench";

const MOST_SUGGESTIONS = 20;
/** An item is tried on another factor alone only if it is expected to load this much there. */
const WORTH_MOVING = 0.3;

/** A second loading becomes a move where the item fits better on the other factor alone than on its own. */
export function suggestChanges({ data, model, costOf }: Workbench, spelling: Spelling): Suggestion[] {
  const critical = criticalChiSquare(data.alpha, 1);
  const members = mainVariables(model);
  const ranked = modificationIndices(data, model)
    .filter(({ index }) => index >= critical)
    .sort((a, b) => b.index - a.index);
  return ranked.slice(0, MOST_SUGGESTIONS).map(({ edit, index, expected }) => {
    const move: Edit = { ...edit, kind: "move" };
    const canMove = edit.kind === "add" && members[soleFactor(model.loadings[edit.first])]?.length > 2;
    const moveGain = canMove && Math.abs(expected) >= WORTH_MOVING ? -(costOf(move) ?? 0) : 0;
    const [best, gain] = moveGain >= critical ? [move, moveGain] : [edit, index];
    return {
      ...describeEdit(best, spelling),
      entry: entryOf(best, spelling),
      modificationIndex: index,
      expected,
      gain,
    };
  });
}
