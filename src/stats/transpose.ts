/** The columns of a rectangle with at least one row. */
export const transpose = <T>(rows: readonly (readonly T[])[]): T[][] =>
  rows[0].map((_, j) => rows.map((row) => row[j]));
