import { parseBox } from "../../simulated-excel/box";
import { describeExcelLayer } from "../support/excel-layer";

const BLOCK = [
  ["a", "b", "c", "d"],
  [1, 2, 3, 4],
  [5, 6, 7, 8],
  [9, 10, 11, 12],
];

const readSelection = async (excel) => {
  const located = await excel.locate(await excel.selectedSource());
  return { ...located, ...(await excel.readData(located)) };
};

const numbers = (rows, columns) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => Math.sin(i * columns + j + 1)));

describeExcelLayer("reading the selection", (open) => {
  async function withBlockAtC3() {
    const session = await open({ sheets: { "Wave 1, raw": [] } });
    const sheet = session.workbook.sheets[0].fill("C3", BLOCK);
    const read = async (address) => {
      await session.workbook.select(address);
      return session.run(readSelection);
    };
    return { ...session, sheet, read };
  }

  test("a range, one cell inside it, its whole columns, its whole rows and the whole sheet all mean the same data", async () => {
    const { read } = await withBlockAtC3();
    for (const address of ["C3:F6", "D4", "C:F", "3:6", "1:1048576"]) {
      expect(await read(address)).toMatchObject({
        cells: BLOCK,
        label: "'Wave 1, raw'!C3:F6",
        origin: { row: 2, columns: [2, 3, 4, 5], notes: [] },
      });
    }
  });

  test("several areas stand side by side in sheet order, and each cell keeps its row", async () => {
    const { read } = await withBlockAtC3();
    const { cells, origin, label } = await read("F3:F5,C:D,D4");
    expect(label).toBe("'Wave 1, raw'!F3:F5,C3:D6,D4");
    expect(origin.columns).toEqual([2, 3, 5]);
    expect(cells).toEqual([
      ["a", "b", "d"],
      [1, 2, 4],
      [5, 6, 8],
      [9, 10, ""],
    ]);
    expect((await read("C3:F3,C5:F6")).cells).toEqual([BLOCK[0], ["", "", "", ""], BLOCK[2], BLOCK[3]]);
  });

  test("the columns between two distant areas are neither read nor counted against the limit", async () => {
    const { sheet, read } = await withBlockAtC3();
    sheet.fill("XFD3", [["z"]]).fill("XFD3000", [[1]]);
    expect(await read("C:C,XFD:XFD")).toMatchObject({
      rowCount: 2998,
      columnCount: 2,
      origin: { columns: [2, 16_383] },
    });
  });

  test("a small selection keeps its blank edge, which is part of a triangle's shape", async () => {
    const { read } = await withBlockAtC3();
    expect((await read("C2:G4")).cells).toEqual([
      ["", "", "", "", ""],
      [...BLOCK[0], ""],
      [...BLOCK[1], ""],
    ]);
  });

  test("a table is read with its header, without its total row, and without the cells that touch it", async () => {
    const { sheet, read } = await withBlockAtC3();
    sheet.fill("C7", [[15, 18, 21, 24]]).fill("G3", [["beside"], [99]]);
    sheet.tables.push({ name: "Survey", box: parseBox("C3:F7"), hasTotals: true });
    for (const address of ["D5", "C4:F6", "C3:F7"]) {
      const { cells, origin, source } = await read(address);
      expect(cells).toEqual(BLOCK);
      expect(origin.notes).toEqual([
        {
          code: "table-total-row",
          message: "Left out row 7, the total row of the table Survey.",
          facts: { row: 7, table: "Survey" },
        },
      ]);
      expect(source.address).toBe("C3");
    }
    expect((await read("D4:D6,F4:F6")).cells).toEqual(BLOCK.map(([, b, , d]) => [b, d]));
  });

  test("hidden rows are blanked and hidden columns dropped, with notes that name them", async () => {
    const { sheet, read } = await withBlockAtC3();
    sheet.hiddenRows = new Set([3, 4, 40]);
    sheet.hiddenColumns = new Set([3]);
    const { cells, origin } = await read("C3");
    expect(cells).toEqual([
      ["a", "c", "d"],
      ["", "", ""],
      ["", "", ""],
      [9, 11, 12],
    ]);
    expect(origin.notes.map(({ message }) => message)).toEqual([
      "Used the 2 visible rows of 4. Left out 2 hidden or filtered rows: 4–5.",
      "Left out 1 hidden column: D.",
    ]);
    await expect(read("C4:F5")).rejects.toMatchObject({ code: "all-hidden" });
  });

  test("dates are told from numbers, and errors from text that looks like one", async () => {
    const { workbook, run } = await open({
      sheets: { Data: [[new Date("2024-03-01"), 45_352, { code: "#N/A" }, "#N/A", true, "3", 0.5]] },
      select: "A1:G1",
    });
    workbook.sheets[0].formats.set(0, 6, '0.0 "days"');
    const kinds = await run(async (excel) => {
      const { cells } = await excel.readData(await excel.locate(await excel.selectedSource()));
      return cells[0].map((cell) => (cell instanceof Date ? `date ${cell.toISOString()}` : cell));
    });
    expect(kinds).toEqual(["date 2024-03-01T00:00:00.000Z", 45_352, { code: "#N/A" }, "#N/A", true, "3", 0.5]);
  });

  test("the visible cells of a long list, selected as hundreds of areas, are read in place under a short label", async () => {
    const data = numbers(1200, 3);
    const areas = data.flatMap((_, i) => (i % 3 === 0 ? [`A${i + 1}:C${i + 2}`] : []));
    const { run } = await open({ sheets: { Data: data }, select: areas.join(",") });
    const { cells, label } = await run(readSelection);
    expect(cells).toEqual(data.slice(0, -1).map((row, i) => (i % 3 === 2 ? ["", "", ""] : row)));
    expect(label).toMatch(/^Data!A1:C2,A4:C5,.*,A28:C29 and 390 more areas$/);
  });

  test("a protected sheet can be read; if Excel will not find the block around one cell, the message says what to do", async () => {
    const { sheet, read } = await withBlockAtC3();
    sheet.isProtected = true;
    expect((await read("C:F")).cells).toEqual(BLOCK);
    await expect(read("D4")).rejects.toThrow("On a protected sheet, select all of the data");
  });

  test("empty cells, or a selected picture, get a message", async () => {
    const { workbook, read, run } = await withBlockAtC3();
    await expect(read("K20")).rejects.toThrow("'Wave 1, raw'!K20 is empty. Select your data, or one cell inside it.");
    await expect(read("K:L")).rejects.toMatchObject({ code: "empty-selection" });
    workbook.selection = null;
    await expect(run(readSelection)).rejects.toThrow("Select the cells that hold your data.");
  });

  test("more than 20 million cells are refused before any value is loaded", async () => {
    const { workbook, sheet, read } = await withBlockAtC3();
    sheet.fill("Z1048576", [[1]]);
    await expect(read("A:Z")).rejects.toMatchObject({ code: "too-many-cells" });
    expect(workbook.calls).not.toContain("Range.values");
  });

  test("a range past the payload cap is read in blocks, with progress, and filtered rows stay in step", async () => {
    const data = numbers(6000, 30);
    const { workbook, run } = await open({ sheets: { Data: data }, select: "A:AD" });
    expect(JSON.stringify(data).length + data.flat().length * '"General",'.length).toBeGreaterThan(workbook.payloadCap);
    workbook.sheets[0].hiddenRows = new Set([832, 833, 5999]);
    const { cells, fractions } = await run(async (excel) => {
      const fractions = [];
      const { cells } = await excel.readData(await excel.locate(await excel.selectedSource()), {
        onProgress: (done) => fractions.push(done),
      });
      return { cells, fractions };
    });
    const expected = data.map((row, i) => (workbook.sheets[0].hiddenRows.has(i) ? row.map(() => "") : row));
    expect(JSON.stringify(cells) === JSON.stringify(expected)).toBe(true);
    expect(fractions).toEqual(fractions.toSorted());
    expect(fractions.length).toBeGreaterThan(5);
  });

  test("long answers that push a block past the cap are read in smaller ones", async () => {
    const data = numbers(60, 3).map((row) => [...row, "word ".repeat(1000)]);
    const { workbook, run } = await open({ sheets: { Data: data } });
    workbook.payloadCap = 100_000;
    expect((await run(readSelection)).cells).toEqual(data);
  });

  test("Cancel stops the reading at the next block, and a row limit reads only the top", async () => {
    const { workbook, run } = await open({ sheets: { Data: numbers(4000, 30) } });
    const cancelled = run(async (excel) => {
      const cancel = new AbortController();
      await excel.readData(await excel.locate(await excel.selectedSource()), {
        signal: cancel.signal,
        onProgress: () => cancel.abort(),
      });
    });
    await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
    expect(workbook.calls.filter((call) => call === "Range.values").length).toBeLessThanOrEqual(2);
    const top = await run(async (excel) =>
      excel.readData(await excel.locate(await excel.selectedSource()), { rowLimit: 3 }),
    );
    expect(top.cells).toEqual(numbers(3, 30));
  });

  test("the watcher hears of each new selection, even if a cell was being edited when it started", async () => {
    const { page, workbook, run } = await open({ sheets: { One: BLOCK, Two: BLOCK } });
    const finishEdit = workbook.editCell();
    const watching = run((excel) => excel.watchSelection(() => (document.title += "+")));
    finishEdit();
    await watching;
    await run(readSelection);
    await workbook.select("B2");
    await workbook.select("Two!A1");
    await page.waitForFunction(() => document.title === "++");
    expect((await run(readSelection)).label).toBe("Two!A1:D4");
  });

  describe("watching the data", () => {
    const WATCHED = [
      ["a", "b", "c"],
      [1, 2, 3],
      [4, 5, 6],
    ];

    async function start(excel) {
      globalThis.calls = 0;
      globalThis.watch = await excel.watchData(
        await excel.locate(await excel.selectedSource()),
        () => globalThis.calls++,
      );
    }
    const hasChanged = () => globalThis.watch.hasChanged();

    async function openWatched() {
      const session = await open({ sheets: { Data: WATCHED, Other: [] } });
      await session.run(start);
      return { ...session, data: session.workbook.sheet("Data") };
    }

    test("work on another sheet is no change, which is told without reading a cell; stopping lets go of the events", async () => {
      const { workbook, data, run } = await openWatched();
      workbook.sheet("Other").fill("A1", [[1]]);
      expect(await run(hasChanged)).toBe(false);
      expect(workbook.calls).not.toContain("Range.values");
      const released = workbook.faults.hold("Worksheet._UnregisterRowHiddenChangedEvent()");
      await run(() => globalThis.watch.stop());
      (await released)();
      expect(data.listeners).toEqual([]);
    });

    test.each([
      ["an edit", (data) => data.fill("B2", [[9]]), 1],
      ["a sort", (data) => data.raise("RowSorted"), 1],
      ["a recalculation", (data) => data.raise("Calculated"), 1],
      ["a filter that raises no event", (data) => data.hiddenRows.add(1), 0],
      ["a hidden column", (data) => data.hiddenColumns.add(1), 0],
      ["a row that arrives with events off", (data) => data.put(3, 0, 7), 0],
      ["deleting the sheet", (data) => data.workbook.deleteSheet("Data"), 0],
    ])("%s is a change", async (_, change, calls) => {
      const { data, run } = await openWatched();
      change(data);
      expect([await run(hasChanged), await run(() => globalThis.calls)]).toEqual([true, calls]);
      await run(() => globalThis.watch.stop());
    });

    test("where Excel refuses to report changes, the data always counts as changed", async () => {
      const { workbook, run } = await open({ sheets: { Data: WATCHED } });
      workbook.faults.fail("Worksheet._RegisterDataChangedEvent()");
      await run(start);
      expect(await run(hasChanged)).toBe(true);
    });
  });
});
