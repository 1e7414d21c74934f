/** The ways out of an inadmissible model. Joins and overlaps are tried before they are offered. */
import type { Remedy } from "../../input/types";
import { listedNames } from "../../input/wording";
import { maxBy } from "../../stats/arrays";
import type { Data } from "../model/data";
import { mainFactor, mainVariables } from "../structure";
import { afterEdit, type Draft } from "./draft";
import type { Edit } from "./edit";
import { closestPair, hasSoundEstimates, impossibleSets } from "./faults";
import { indexOfChance, modificationIndices } from "./modification";
import { entryOf, type Spelling } from "./spelling";

/** More joins than this make another model, not a mended one. */
const MOST_JOINS = 4;

/** The two scales that are closest among impossible ones. */
function nextJoin({ model }: Draft): Edit | null {
  const [set] = impossibleSets(model);
  if (!set) return null;
  const [first, second] = closestPair(model, set);
  return { kind: "join", first, second };
}

function byJoining(data: Data, start: Draft, spellingOf: (draft: Draft) => Spelling): Remedy[] {
  const changes: string[] = [];
  let groups = spellingOf(start).factorNames.map((name) => [name]);
  let draft: Draft | null = start;
  while (draft && changes.length < MOST_JOINS) {
    const edit = nextJoin(draft);
    if (!edit) break;
    changes.push(entryOf(edit, spellingOf(draft)));
    groups[edit.first].push(...groups[edit.second]);
    groups = groups.filter((_, f) => f !== edit.second);
    draft = afterEdit(data, draft, edit);
    if (draft && impossibleSets(draft.model).length === 0) {
      const joined = groups.filter(({ length }) => length > 1).map((names) => listedNames(names));
      return [{ purpose: `join ${joined.join(", and ")}`, options: { changes } }];
    }
  }
  return [];
}

/** Items of two scales that are worded alike draw their factors together. One overlap may then part them again. */
function byOverlap(data: Data, draft: Draft, spelling: Spelling): Remedy[] {
  const join = nextJoin(draft);
  if (!join) return [];
  const members = mainVariables(draft.model);
  const across = members[join.first].flatMap((i) =>
    members[join.second].map((j): Edit => ({ kind: "overlap", first: Math.min(i, j), second: Math.max(i, j) })),
  );
  const chance = indexOfChance(data, draft.model);
  const evident = modificationIndices(data, draft.model, across).filter(({ index }) => index >= chance);
  if (evident.length === 0) return [];
  const { edit } = maxBy(evident, ({ index }) => index);
  const after = afterEdit(data, draft, edit);
  if (!after || !hasSoundEstimates(after.model)) return [];
  const items = listedNames([edit.first, edit.second].map((i) => spelling.shortNames[i]));
  return [{ purpose: `keep the scales and let ${items} overlap`, options: { changes: [entryOf(edit, spelling)] } }];
}

/** An item with no error variance is its factor. So in a scale of two it is the other item that goes. */
function byDropping({ model }: Draft, variables: readonly string[], { shortNames }: Spelling): Remedy[] {
  const members = mainVariables(model);
  const dropped = model.heywood.map((i) => {
    const own = members[mainFactor(model.loadings[i]) ?? -1];
    return own?.length === 2 ? own.find((other) => other !== i)! : i;
  });
  if (dropped.length === 0 || variables.length - dropped.length < 3) return [];
  const namesOf = (items: number[]): string =>
    listedNames(
      items.map((i) => shortNames[i]),
      3,
    );
  const alone = model.heywood.filter((i) => !dropped.includes(i));
  const purpose = `try ${alone.length > 0 ? `${namesOf(alone)} alone, ` : ""}without ${namesOf(dropped)}`;
  return [{ purpose, options: { exclude: dropped.map((i) => variables[i]) } }];
}

/** Changes that end in possible correlations; and for Heywood cases, going on with fewer items. */
export function curesFor(
  data: Data,
  draft: Draft,
  variables: readonly string[],
  spellingOf: (draft: Draft) => Spelling,
): Remedy[] {
  const spelling = spellingOf(draft);
  return [
    ...byJoining(data, draft, spellingOf),
    ...byOverlap(data, draft, spelling),
    ...byDropping(draft, variables, spelling),
  ];
}
