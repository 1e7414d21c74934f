/**
 * What to assign so that a cell holds exactly this value. Excel reads assigned text as if it were typed, so `=1+1`,
 * `1-2`, `007` or `TRUE` would become a formula, a date, a number or a logical; a leading apostrophe prevents all of
 * that and is no part of the value. Null would leave the cell as it was, so it becomes "".
 */
export function literal(value: string | number | boolean | null): string | number | boolean {
  return typeof value === "string" && value !== "" ? `'${value}` : (value ?? "");
}
