import type { Budget } from "../limits";
import type { Part } from "./zip";

/** Every namespace of the add-in starts with this, and a part names its own in its first tag. */
const OWN_NAMESPACE = "urn:scfa-excel:";

/** The add-in's own custom XML parts. One that is damaged or past the limits is passed over, as the cells do not need it. */
export function readCustomXml(parts: Map<string, Part>, budget: Budget): string[] {
  return [...parts].flatMap(([path, part]) => {
    if (!/^customxml\/item\d+\.xml$/.test(path)) return [];
    try {
      const pieces: string[] = [];
      for (const piece of part.stream()) {
        if (pieces.length === 0 && !piece.includes(OWN_NAMESPACE)) return [];
        pieces.push(budget.hold(piece));
      }
      return pieces.join("") || [];
    } catch {
      return [];
    }
  });
}
