/** The ways out of an inadmissible model. Joins are tried before they are offered. */
import type { Remedy } from "../../input/types";
import { listedNames } from "../../input/wording";
import type { Inverted } from "../model/data";
import { afterEdit, type Draft } from "./draft";
import type { Edit } from "./edit";
import { closestPair, impossibleSets } from "./faults";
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

function byJoining(data: Inverted, start: Draft, spellingOf: (draft: Draft) => Spelling): Remedy[] {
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

/** Joins that end in possible correlations; and for Heywood cases, going on without those items. */
export function curesFor(
  data: Inverted,
  draft: Draft,
  variables: readonly string[],
  spellingOf: (draft: Draft) => Spelling,
): Remedy[] {
  const { heywood } = draft.model;
  const names = heywood.map((i) => spellingOf(draft).shortNames[i]);
  const drop = {
    purpose: `try without ${listedNames(names, 3)}`,
    options: { exclude: heywood.map((i) => variables[i]) },
  };
  const canDrop = heywood.length > 0 && variables.length - heywood.length >= 3;
  return [...byJoining(data, draft, spellingOf), ...(canDrop ? [drop] : [])];
}
