import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseBox } from "../../simulated-excel/box";
import { describeExcelLayer } from "../support/excel-layer";

const DATA = [
  ["a", "b", "c"],
  [1.25, 2, 3],
  [4, "", 987.654],
];

/** A part in the format of release 1.0.0, with the fingerprint of DATA. Workbooks hold such parts, so this file must never be regenerated. */
const VERSION_1 = readFileSync(join(__dirname, "analysis-version-1.xml"), "utf8");
const { solution: SOLUTION } = JSON.parse(VERSION_1.replace(/<[^>]*>/g, ""));

async function save(excel, solution) {
  const located = await excel.locate(await excel.selectedSource());
  const { fingerprint } = await excel.readData(located);
  await excel.saveAnalysis({
    located,
    fingerprint,
    options: { method: "paper" },
    solution,
    sheets: [located.source.sheet],
  });
}

const list = (excel) => excel.listAnalyses();
const state = async (excel) => excel.dataState((await excel.listAnalyses()).analyses[0]);

describeExcelLayer("embedded analyses", (open) => {
  async function openSaved(select = "Data!A1") {
    const session = await open({ sheets: { Data: DATA, Other: [] }, select });
    await session.run(save, SOLUTION);
    return { ...session, data: session.workbook.sheet("Data") };
  }

  test("a version-1 part is listed, and its fingerprint still matches its data", async () => {
    const { workbook, run } = await open({ sheets: { Other: [], Data: DATA } });
    workbook.sheet("Other").id = "{other}";
    workbook.xmlParts.push({ id: "{old}", xml: VERSION_1 });
    expect(await run(list)).toMatchObject({
      problems: [],
      analyses: [
        {
          label: "Data!A1:C3",
          options: { method: "paper" },
          solution: { factorCount: 1, loadings: [[0.8], [0.7], [0.6]] },
        },
      ],
    });
    expect(await run(state)).toBe("unchanged");
  });

  test("the part holds the solution, with any names, but no case and no score", async () => {
    const { workbook, run } = await open({ sheets: { Data: DATA } });
    const variables = ["</analysis>&amp;", "]]>\u0001\uffff", "名前 \ud83d"];
    await run(save, { ...SOLUTION, variables, scores: { values: [[0.123456]] }, correlations: [[0.654321]] });
    expect(workbook.xmlParts[0].xml).not.toMatch(/987\.654|0\.123456|0\.654321/);
    expect((await run(list)).analyses[0].solution).toEqual({ ...SOLUTION, variables });
  });

  test("an edited value, a blank made 0, a new row or a filter is a change, and undoing it is none", async () => {
    const { data, run } = await openSaved();
    for (const [cell, edited, original] of [
      ["A2", 1.26, 1.25],
      ["B3", 0, ""],
      ["B2", "2", 2],
      ["A4", 7, ""],
    ]) {
      data.fill(cell, [[edited]]);
      expect(await run(state)).toBe("changed");
      data.fill(cell, [[original]]);
      expect(await run(state)).toBe("unchanged");
    }
    data.hiddenRows.add(1);
    expect(await run(state)).toBe("changed");
  });

  test("running again takes in the rows added to whole columns or a table, but keeps to a plain range", async () => {
    const rowsAfterGrowth = async (select, hasTable) => {
      const { workbook, run } = await open({ sheets: { Data: DATA }, select });
      const table = { name: "Survey", box: parseBox("A1:C3") };
      if (hasTable) workbook.sheets[0].tables.push(table);
      await run(save, SOLUTION);
      workbook.sheets[0].fill("A4", [[7, 8, 9]]);
      table.box.bottom++;
      return run(async (excel) => (await excel.locate((await excel.listAnalyses()).analyses[0].source)).rowCount);
    };
    expect(await rowsAfterGrowth("A:C", false)).toBe(4);
    expect(await rowsAfterGrowth("A1:C3", true)).toBe(4);
    expect(await rowsAfterGrowth("A1:C3", false)).toBe(3);
  });

  test("a renamed source sheet is followed, even when another takes its name, and a deleted one is missing", async () => {
    const { workbook, data, run } = await openSaved();
    data.name = "Wave 1";
    workbook.sheet("Other").name = "Data";
    expect((await run(list)).analyses).toMatchObject([{ label: "'Wave 1'!A1:C3", sheets: [{ name: "Wave 1" }] }]);
    expect(await run(state)).toBe("unchanged");
    workbook.sheet("Data").name = "Other";
    workbook.deleteSheet("Wave 1");
    expect((await run(list)).analyses).toMatchObject([{ label: "Data!A1:C3", sheets: [], solution: SOLUTION }]);
    expect(await run(state)).toBe("missing");
  });

  test("damaged and newer parts get a message each and are left untouched beside new ones", async () => {
    const { workbook, run } = await openSaved();
    const foreign = [
      VERSION_1.replace('version="1"', 'version="2"'),
      VERSION_1.replace('version="1"', ""),
      VERSION_1.replace('"loadings"', "loadings"),
      VERSION_1.replace('"factorCount":1', '"factorCount":2'),
      VERSION_1.replace('"address":"A1"', '"address":"nowhere"'),
      VERSION_1.replace('"address":"A1"', '"address":"C3:A1"'),
      '<other xmlns="urn:another-add-in"/>',
    ].map((xml, index) => ({ id: `{${index}}`, xml }));
    workbook.xmlParts.push(...structuredClone(foreign));
    await run(save, SOLUTION);
    const { analyses, problems } = await run(list);
    expect(analyses).toHaveLength(2);
    expect(analyses[0].created >= analyses[1].created).toBe(true);
    expect(problems).toEqual([
      "An embedded analysis was saved by a newer version of SCFA and is left untouched. Update the add-in to use it.",
      ...Array(5).fill("An embedded analysis is damaged and cannot be read. It is left untouched."),
    ]);
    for (const { id } of analyses) await run((excel, part) => excel.removeAnalysis(part), id);
    expect(workbook.xmlParts).toEqual(foreign);
  });
});
