/** The blocks of items that a user may want to analyse alone. */
import type { Column } from "../cases/table";
import { LEAST_ITEMS } from "../check/ranges";
import { groupsOf } from "../groups-of";
import { spellingsOf } from "../naming";
import type { ItemBlock, Naming } from "../types";
import { clipped } from "../wording";

/** What names share is a code up to this length, and beyond it words. */
const LONGEST_PREFIX = 8;

/** The items of each range, parted by their stems or prefixes where each part is large enough. */
export function findBlocks(rated: Column[], naming: Naming): ItemBlock[] {
  return groupsOf(rated, ({ entry }) => `${entry.lowest} ${entry.highest}`)
    .flatMap((items) => {
      const isLarge = ({ family }: Column): boolean =>
        items.filter((item) => item.family === family).length >= LEAST_ITEMS;
      return groupsOf(items, (item) => (isLarge(item) ? item.family : null));
    })
    .filter((members) => members.length >= LEAST_ITEMS)
    .sort((a, b) => a[0].place - b[0].place)
    .map((members) => ({
      label: labelOf(members),
      columns: members.map(({ name }) => name),
      scale: { min: members[0].entry.lowest!, max: members[0].entry.highest! },
      items: spellingsOf(
        naming,
        members.map(({ place }) => place),
        0,
      ).join(","),
    }));
}

/** A stem is words, and a prefix such as Q5_ says less than the first and last name. */
function labelOf(members: Column[]): string {
  const [{ family, shortName }] = members;
  if (family !== null && family.length > LONGEST_PREFIX && members.every((member) => member.family === family))
    return clipped(family, 60);
  return `${clipped(shortName, 28)} to ${clipped(members.at(-1)!.shortName, 28)}`;
}
