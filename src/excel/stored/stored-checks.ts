import { parseAreas } from "../../input/cells/address";

/** Checks on JSON read back from a workbook, which anyone may have edited. */
export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === "string";

export const isNumber: Check = (value) => typeof value === "number" && Number.isFinite(value);

export const orNull =
  (check: Check): Check =>
  (value) =>
    value === null || check(value);

export const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);

export const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every((item) => check(item));

/** An object with at least these fields. */
export const objectWith =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check((value as Record<string, unknown>)[name]));

export const isSheetRef = objectWith({ id: isText, name: isText });

export const isAddress: Check = (value) => typeof value === "string" && parseAreas(value).length > 0;
