import fc from "fast-check";
import { packCells, unpackCells } from "../../src/worker/packed-cells";

const cell = fc.oneof(
  fc.double(),
  fc.string({ unit: "binary" }),
  fc.boolean(),
  fc.date({ noInvalidDate: true }),
  fc.constant(null),
  fc.record({ code: fc.constantFrom("#N/A", "#DIV/0!") }, { noNullPrototype: true }),
);
const digestOf = async (cells) => (await packCells(cells)).digest;
const longGrid = () => Array.from({ length: 30_000 }, (_, row) => [row, row / 7, row % 5 ? "x" : ""]);

describe("packed cells", () => {
  test("unpack to the same cells, of every kind and in ragged rows", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.array(cell)), async (cells) => {
        expect(unpackCells(await packCells(cells))).toEqual(cells);
      }),
      { seed: 1, numRuns: 100 },
    ));

  test("keep their order and their digest across blocks, and notice an edit in the last one", async () => {
    const packed = await packCells(longGrid());
    expect(packed.blocks.length).toBeGreaterThan(2);
    expect(JSON.stringify(unpackCells(packed))).toBe(JSON.stringify(longGrid()));
    expect(await digestOf(longGrid())).toBe(packed.digest);
    const edited = longGrid();
    edited[29_999][1] += 1e-9;
    expect(await digestOf(edited)).not.toBe(packed.digest);
  });

  test("have different digests for cells that only look alike", async () => {
    const values = [0, "0", "", null, false, NaN, "#N/A", { code: "#N/A" }, new Date(0)];
    const grids = [
      ...values.map((value) => [[value]]),
      [[1, 2]],
      [[1], [2]],
      [["a", "b"]],
      [["a,b"]],
      [[1, "a"]],
      [["a", 1]],
    ];
    expect(new Set(await Promise.all(grids.map(digestOf))).size).toBe(grids.length);
  });

  test("stop packing on abort", async () => {
    const controller = new AbortController();
    const packing = packCells(longGrid(), controller.signal);
    controller.abort("stop");
    await expect(packing).rejects.toBe("stop");
  });
});
