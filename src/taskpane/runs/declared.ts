import { FIELDS } from "../../input/codebook/types";
import type { CodebookEntry, GivenEntry } from "../../input/types";

/** What an SPSS file declared. A sheet holds only its cells, so this goes along as entries of the codebook. */
export const declaredEntries = (codebook: readonly CodebookEntry[] = []): GivenEntry[] =>
  codebook.flatMap((entry) => {
    const fields = FIELDS.filter((field) => entry.evidence[field]?.source === "file");
    const given = Object.fromEntries(fields.map((field) => [field, entry[field]]));
    return fields.length > 0 ? [{ column: entry.column, ...given }] : [];
  });
