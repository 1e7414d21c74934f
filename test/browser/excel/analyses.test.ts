import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "../../../src/analyze";
import { parseBox } from "../../simulated-excel/box";
import { describeExcelLayer } from "../support/excel-layer";
import { asReleased } from "./released";
import { CELLS, SOLUTION, writeRun } from "./runs";

const DATA = [
  ["a", "b", "c"],
  [1.25, 2, 3],
  [4, "", 987.654],
];

/** A part in the format of release 1.0.0, with the fingerprint of DATA. Workbooks hold such parts, so this file must never be regenerated. */
const VERSION_1 = readFileSync(join(__dirname, "analysis-version-1.xml"), "utf8");

const save = (run, solution = SOLUTION) => run(writeRun, { solution, parts: ["Summary"] });
const list = (excel) => excel.listAnalyses();
const state = async (excel) => excel.dataState((await excel.listAnalyses()).analyses[0]);

describeExcelLayer("embedded analyses", (open) => {
  async function openSaved(select = "Data!A1") {
    const session = await open({ sheets: { Data: DATA, Other: [] }, select });
    await save(session.run);
    return { ...session, data: session.workbook.sheet("Data") };
  }

  /** The workbook that VERSION_1 was written in. */
  async function openVersion1(xml = VERSION_1) {
    const session = await open({ sheets: { Data: DATA, "SCFA Summary": [["One factor."]] } });
    session.workbook.sheets[1].id = "{00000000-0001-0000-0000-000000000009}";
    session.workbook.xmlParts.push({ id: "{old}", xml });
    return session;
  }

  test("a version-1 part opens whole and unchanged, and its fingerprint still matches its data", async () => {
    const { workbook, run } = await openVersion1();
    const { analyses, problems } = await run(list);
    expect([analyses.length, problems]).toEqual([1, []]);
    expect(analyses[0]).toMatchObject(JSON.parse(VERSION_1.replace(/<[^>]*>/g, "")));
    expect(analyses[0]).toMatchObject({
      name: "1 factor",
      canTellEdits: false,
      label: "Data!A1:C3",
      solution: { shortNames: ["a", "b", "c"], factorNames: ["F1"], level: "fine", overlaps: [] },
    });
    expect(await run(state)).toBe("unchanged");
    expect(workbook.xmlParts[0].xml).toBe(VERSION_1);
  });

  test.each(["survey", "main", "fine", "polychoric"])(
    "so does the version-2 part %s, also once renamed",
    async (name) => {
      const { workbook, run } = await open();
      const { xml, stored } = asReleased(workbook, `analysis-version-2-${name}`);
      const { sheets, ...whole } = { ...stored, options: { ...stored.options, missing: "listwise" } };
      expect(await run(list)).toMatchObject({
        analyses: [{ ...whole, sheets: { length: sheets.length } }],
        problems: [],
      });
      expect([await run(state), workbook.xmlParts[0].xml]).toEqual(["unchanged", xml]);
      await run((excel) => excel.renameAnalysis("{released}", "Pilot"));
      expect(workbook.xmlParts[0].xml).toContain('version="3"');
      expect((await run(list)).analyses).toMatchObject([{ ...whole, name: "Pilot" }]);
      expect(await run((excel) => excel.deleteAnalysis("{released}"))).toEqual({ kept: [] });
    },
  );

  test("a version-1 analysis runs again with the result of release 1.0.0", async () => {
    const optionsOf = async (stored) => {
      const { run } = await openVersion1(VERSION_1.replace('{"method":"paper"}', stored));
      return (await run(list)).analyses[0].options;
    };
    expect(await optionsOf('{"correlation":"spearman"}')).toEqual({
      missing: "listwise",
      level: "fine",
      correlation: "spearman",
      tidy: false,
    });
    // Three answers to each item, where today's default takes polychoric correlations.
    const cells = CELLS.map((row, i) => (i === 0 ? row : row.map((answer) => Math.min(Math.max(answer, 2), 4))));
    const released = expect.closeTo(14.78286167, 6);
    expect(analyze(cells, await optionsOf("{}"))).toMatchObject({ factorCount: 2, fit: { chiSquare: released } });
    expect(analyze(cells).fit.chiSquare).not.toEqual(released);
  });

  test("a version-1 run is renamed and deleted with its sheet, but never replaced, since edits cannot be told", async () => {
    const { workbook, run } = await openVersion1();
    await expect(run(writeRun, { solution: SOLUTION, replace: "{old}" })).rejects.toThrow("earlier version of SCFA");
    await run((excel) => excel.renameAnalysis("{old}", "Pilot"));
    expect(workbook.sheetNames).toEqual(["Data", "Summary (Pilot)"]);
    expect((await run(list)).analyses).toMatchObject([{ name: "Pilot", release: "1.0.0", options: { level: "fine" } }]);
    await run((excel) => excel.deleteAnalysis("{old}"));
    expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data"], []]);
  });

  test("a sheet that has only the id of a version-1 run's is not deleted with it", async () => {
    const { workbook, run } = await openVersion1();
    workbook.sheets[1].name = "Mine";
    expect((await run((excel) => excel.deleteAnalysis("{old}"))).kept).toHaveLength(1);
    expect(workbook.sheetNames).toEqual(["Data", "Mine"]);
  });

  test("the part is version 3, with the name, the options and the solution under any names, but no case and no score", async () => {
    const { workbook, run } = await open({ sheets: { Data: DATA } });
    const variables = ["</analysis>&amp;", "]]>\u0001\uffff", "名前 \ud83d", "d", "e", "f"];
    const options = { names: ["Calm:-d"], exclude: ["g"], level: "fine" };
    const solution = { ...SOLUTION, variables, scores: { values: [[0.123456]] }, correlations: [[0.654321]] };
    await run(writeRun, { solution, options, name: "<Pilot>" });
    const [{ xml }] = workbook.xmlParts;
    expect(xml).toMatch(/^<analysis xmlns="urn:scfa-excel:analysis" version="3">/);
    expect(xml).not.toMatch(/987\.654|0\.123456|0\.654321/);
    const { loadings, factorNames, shortNames, overlaps, fit, verdict } = SOLUTION;
    expect((await run(list)).analyses).toMatchObject([
      { name: "<Pilot>", options, solution: { variables, loadings, factorNames, shortNames, overlaps, fit, verdict } },
    ]);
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
      await save(run);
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
    expect((await run(list)).analyses).toMatchObject([
      { label: "'Wave 1'!A1:C3", source: { sheet: { name: "Wave 1" } } },
    ]);
    expect(await run(state)).toBe("unchanged");
    workbook.sheet("Data").name = "Other";
    workbook.deleteSheet("Wave 1");
    expect((await run(list)).analyses).toMatchObject([
      { label: "Data!A1:C3", solution: { loadings: SOLUTION.loadings } },
    ]);
    expect(await run(state)).toBe("missing");
  });

  test("damaged and newer parts get a message each and are left untouched beside new ones", async () => {
    const { workbook, run } = await openSaved();
    const foreign = [
      VERSION_1.replace('version="1"', 'version="4"'),
      VERSION_1.replace('version="1"', 'version="3"'),
      VERSION_1.replace('version="1"', 'version="2"'),
      VERSION_1.replace('version="1"', ""),
      VERSION_1.replace('"loadings"', "loadings"),
      VERSION_1.replace('"factorCount":1', '"factorCount":2'),
      VERSION_1.replace('"address":"A1"', '"address":"nowhere"'),
      VERSION_1.replace('"address":"A1"', '"address":"C3:A1"'),
      '<other xmlns="urn:another-add-in"/>',
    ].map((xml, index) => ({ id: `{${index}}`, xml }));
    workbook.xmlParts.push(...structuredClone(foreign));
    await workbook.select("Data!A1");
    await save(run);
    const { analyses, problems } = await run(list);
    expect(analyses).toHaveLength(2);
    expect(analyses[0].created >= analyses[1].created).toBe(true);
    expect(problems).toEqual([
      "An embedded analysis was saved by a newer version of SCFA and is left untouched. Update the add-in to use it.",
      ...Array(7).fill("An embedded analysis is damaged and cannot be read. It is left untouched."),
    ]);
    for (const { id } of analyses) await run((excel, part) => excel.deleteAnalysis(part), id);
    expect(workbook.xmlParts).toEqual(foreign);
  });
});
