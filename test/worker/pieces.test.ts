import fc from "fast-check";
import { estimateBytes, join, split } from "../../src/worker/pieces";

describe("values sent in pieces", () => {
  test("come back equal, however small the pieces", () => {
    const key = fc.constantFrom("a", "b", "items", "value", "path", "0");
    fc.assert(
      fc.property(fc.anything({ key, withTypedArray: true }), fc.integer({ min: 1, max: 600 }), (value, size) => {
        expect(join([...split(value, size)])).toEqual(value);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("are cut so that no piece of a large table is much over the size asked for", () => {
    const table = { rows: Array.from({ length: 200 }, () => Array.from({ length: 200 }, (_, value) => ({ value }))) };
    const pieces = [...split(table, 10_000)];
    expect(Math.max(...pieces.map((piece) => estimateBytes(piece)))).toBeLessThan(11_000);
    expect(join(pieces)).toEqual(table);
  });

  test("stay in one piece when they are small", () => {
    expect([...split({ a: [1, 2] })]).toEqual([{ path: [], value: { a: [1, 2] } }]);
  });
});
