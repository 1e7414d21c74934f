import type { ReportContext } from "../../report/types";
import { isNumber, isText, listOf, objectWith, optional } from "./stored-checks";

/** What the user decided that changes no analysis, but that a report tells or follows. */
export type StoredReporting = Pick<ReportContext, "drops" | "order">;

const isDrop = objectWith({
  variable: isText,
  shortName: isText,
  itemCount: isNumber,
  factorCount: isNumber,
  loadings: listOf(objectWith({ factor: isText, loading: isNumber })),
  communality: isNumber,
  flags: listOf(isText),
  overlaps: listOf(objectWith({ shortName: isText, correlation: isNumber })),
  reason: optional(isText),
});

export const isReporting = objectWith({
  drops: optional(listOf(isDrop)),
  order: optional((value) => value === "factor" || value === "input"),
});
