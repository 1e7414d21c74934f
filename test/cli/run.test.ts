import { buildSync } from "esbuild";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { flagName, parseFlags } from "../../src/cli/flags";
import { run } from "../../src/cli/run";
import { OPTION_NAMES } from "../../src/input/options/options";
import { analyze } from "../../src/analyze";
import { VERSION } from "../../src/version";
import { measurements, NAMES, ratings, withCell } from "../input/support";
import { describeWithData, sharedPath } from "../support/shared-data";

const folder = mkdtempSync(join(tmpdir(), "scfa-command-"));
afterAll(() => rmSync(folder, { recursive: true }));

const cells = [["=1+1", ...NAMES.slice(1)], ...measurements(200)];

function saved(name, rows) {
  writeFileSync(join(folder, name), rows.join("\n"));
  return join(folder, name);
}
const file = saved("data.csv", cells);

async function scfa(...args) {
  const result = { out: "", err: "" };
  const code = await run(args, { out: (text) => (result.out += text), err: (text) => (result.err += text) });
  return { ...result, code };
}

test("--help names a flag for every option, and --version the version", async () => {
  const { out } = await scfa("--help");
  for (const name of OPTION_NAMES) expect(out).toContain(`  ${flagName(name)} `);
  expect(await scfa("--version")).toEqual({ code: 0, out: `${VERSION}\n`, err: "" });
});

test("flags take their values in every usual way", () => {
  const args = "--missing-codes -99 --exclude=a,b --exclude c --no-headers --adequacy --scores data.csv --bootstrap 50";
  expect(parseFlags(args.split(" "))).toMatchObject({
    files: ["data.csv"],
    settings: {
      missingCodes: [-99],
      exclude: ["a", "b", "c"],
      headers: false,
      adequacy: true,
      scores: "regression",
      bootstrap: 50,
    },
  });
});

test.each([
  ["--tidy --item-analysis data.csv", { tidy: true, itemAnalysis: true }],
  ["--conventional data.csv --holdout --key", { conventional: "minres", holdout: 0.5, key: "names" }],
  ["--key data.csv --conventional ml --holdout 0.3", { key: "names", conventional: "ml", holdout: 0.3 }],
  ["--key -o out.xlsx data.csv", { key: "names", adequacy: false }],
  ["--scale -3-3 --names -N1,Warm:-A1 data.csv", { scale: { min: -3, max: 3 }, names: [":-N1", "Warm:-A1"] }],
  [
    "--answers -,0,+ --answers no,yes data.csv",
    {
      answers: [
        ["-", "0", "+"],
        ["no", "yes"],
      ],
    },
  ],
  ["--method key data.csv", { method: "key", validity: true }],
  ["data.csv --out report.docx --no-adequacy", { adequacy: false, reliability: true }],
])("%s is read, and its file is found", (args, settings) => {
  expect(parseFlags(args.split(" "))).toMatchObject({ files: ["data.csv"], settings });
});

test("--key takes a file of items and their scales", async () => {
  const key = saved(
    "key.csv",
    cells[0].map((name, i) => [name, i < 3 ? "Calm" : "Warm"]),
  );
  const { scales } = JSON.parse((await scfa("--key", key, file, "--json")).out).key;
  expect(scales.map(({ name }) => name)).toEqual(["Calm", "Warm"]);
});

describe("the codebook", () => {
  const rated = saved("rated.csv", [["=1+1", "-a2", '"größe, netto"', ...NAMES.slice(3)], ...ratings()]);
  const analysed = async (...args) => JSON.parse((await scfa(rated, "--json", ...args)).out);

  test.each(["csv", "xlsx"])("is saved as .%s, and giving it back changes nothing", async (ending) => {
    const path = join(folder, `codebook.${ending}`);
    const { variables, correlations, codebook } = await analysed("--save-codebook", path, "--exclude", "shy");
    const again = await analysed("--codebook", path);
    expect(again).toMatchObject({ variables, correlations });
    expect(again.codebook).toMatchObject(codebook.map((entry) => ({ ...entry, evidence: {} })));
    if (ending === "csv") expect(readFileSync(path, "utf8")).not.toMatch(/^[=-]/m);
  });

  test("in a flag outranks that in a file, and a wrong entry is named by its cell", async () => {
    const path = saved("mine.csv", ["Column,Use", "shy,other", "social,other"]);
    const { variables } = await analysed("--codebook", path, "--codebook", "Column,Use|social,item");
    expect(variables.filter((name) => ["shy", "social"].includes(name))).toEqual(["social"]);
    const wrong = saved("wrong.csv", ["My codebook", "Column,Use,Lowest", "shy,item,low"]);
    expect((await scfa(rated, "--codebook", wrong)).err).toMatch(/^scfa: Cell C3 of the codebook/);
  });

  test("is saved also for data that is refused, and never over an input", async () => {
    const path = join(folder, "refused.csv");
    const { code } = await scfa(saved("few.csv", [NAMES, ...ratings().slice(0, 4)]), "--save-codebook", path);
    expect([code, readFileSync(path, "utf8")]).toEqual([1, expect.stringMatching(/^shy,/m)]);
    expect((await scfa(rated, "--codebook", path, "--save-codebook", path)).err).toContain("never overwritten");
  });
});

test("text that came out garbled is named when the data is refused", async () => {
  const path = join(folder, "garbled.csv");
  const words = ["\xd6\xd7\xd8\xd9", "\xda\xdb\xdc\xdd", "\xd7\xde\xdc\xd6"];
  writeFileSync(path, [NAMES, ...ratings().map((row) => row.map((value) => words[value % 3]))].join("\n"), "latin1");
  expect((await scfa(path)).err).toMatch(/^scfa: .*garbled.*--encoding/);
});

test("the tables show short names and the factors' names, and the wording once", async () => {
  const stem = "How well does each of these words describe you on a usual day?";
  const questions = saved("questions.csv", [NAMES.map((name) => `${stem} [${name}]`), ...cells.slice(1)]);
  const flags = "--names Ease:calm,Warmth:social --item-analysis --conventional --holdout --scores mean";
  const { out } = await scfa(questions, ...flags.split(" "));
  for (const part of [
    /^Variable +Ease +Warmth/m,
    /^calm +-?0\.\d+ +0$/m,
    /item-total/i,
    /congruence/i,
    /held out/i,
    /^Row +Ease/m,
  ]) {
    expect(out).toMatch(part);
  }
  expect(out.split(stem)).toHaveLength(2);
});

test("--json prints the library's result alone, with notes on standard error", async () => {
  const { out, err } = await scfa(file, "--json", "--reliability", "--scores", "bartlett", "--exclude", "shy");
  expect(JSON.parse(out)).toEqual(analyze(cells, { reliability: true, scores: "bartlett", exclude: "shy" }));
  expect(err).toContain("Note: Left out 1 column: shy (excluded).");
});

test("the study parts are printed when asked for, each score beside its row", async () => {
  const { out } = await scfa(file, "--adequacy", "--reliability", "--syntax", "--scores", "--cancel", "tense,worried");
  for (const part of [/KMO|Kaiser/, /Omega/i, /=~/, /Witness/i]) expect(out).toMatch(part);
  const last = analyze(cells, { scores: true }).scores.values[200];
  expect(out).toMatch(new RegExp(`^201 +${last.map((score) => score.toFixed(3)).join(" +")}$`, "m"));
});

test("--sample finds the paper's six factors", async () => {
  expect(JSON.parse((await scfa("--sample", "--json")).out)).toMatchObject({ n: 2000, factorCount: 6 });
});

test("--out writes the sheets with their figures, and names stay text", async () => {
  const path = join(folder, "results.xlsx");
  expect((await scfa(file, "--out", path)).err).toContain(`Wrote ${path}`);
  const book = await new ExcelJS.Workbook().xlsx.readFile(path);
  expect(book.worksheets.flatMap((sheet) => sheet.getSheetValues()).flat()).toContain("=1+1");
  expect(book.model.media.length).toBeGreaterThanOrEqual(3);
  for (const { buffer } of book.model.media) expect(buffer.toString("latin1", 1, 4)).toBe("PNG");
});

test("--out report.docx writes the Word report, with reliability, figures and what a dropped item had loaded", async () => {
  const path = join(folder, "report.docx");
  expect((await scfa(file, "--exclude", "shy", "--out", path)).err).toContain(`Wrote ${path}`);
  const parts = unzipSync(readFileSync(path));
  for (const word of [/preprint/, /KMO|Kaiser/, /omega|ω/i, /earlier solution.*shy/])
    expect(strFromU8(parts["word/document.xml"])).toMatch(word);
  expect(Object.keys(parts).some((name) => name.endsWith(".png"))).toBe(true);
});

test("--item-order lists the loadings as the items stand in the data", async () => {
  const mixed = saved(
    "mixed.csv",
    cells.map((row) => [0, 3, 1, 4, 2, 5].map((column) => row[column])),
  );
  const listed = async (...flags) =>
    (await scfa(mixed, ...flags)).out.split("\nLoadings\n")[1].match(/^\S+/gm).slice(1, 7);
  const names = [0, 3, 1, 4, 2, 5].map((column) => cells[0][column]);
  expect(await listed("--item-order")).toEqual(names);
  expect(await listed()).not.toEqual(names);
});

test("--out never overwrites the input, under any name", async () => {
  const [input, alias] = [saved("input.xlsx", cells), join(folder, "alias.xlsx")];
  linkSync(input, alias);
  for (const path of [input, alias]) expect((await scfa(input, "--out", path)).err).toContain("never overwritten");
  expect(readFileSync(input, "utf8")).toBe(cells.join("\n"));
});

test.each([
  ["no file", [], "Give one CSV, .xlsx or SPSS file"],
  ["an absent file", [join(folder, "absent.csv")], "no such file"],
  ["an absurd name", [join(folder, "x".repeat(3000))], "too long"],
  ["a folder", [folder], "it is a folder"],
  ["a misspelt flag", [file, "--metod", "paper"], "--method"],
  ["a flag with no value", [file, "--n"], "--n needs a value"],
  ["a bad value", [file, "--method", "best"], "--method must be auto, paper"],
  ["an output that is no workbook", [file, "--out", join(folder, "out.csv")], "must end in .xlsx"],
  ["an output in an absent folder", [file, "--out", join(folder, "absent", "out.xlsx")], "Cannot write"],
  ["a stray word", [saved("stray.csv", withCell(cells, 7, 2, "?!"))], "in C8"],
  ["a matrix with no n", [saved("matrix.csv", [[1], [0.3, 1], [0.4, 0.5, 1]])], "--n"],
])("%s ends with one line and exit code 1", async (_, args, message) => {
  const { code, out, err } = await scfa(...args);
  expect({ code, out }).toEqual({ code: 1, out: "" });
  expect(err).toMatch(/^scfa: .{1,270}\n$/);
  expect(err).toContain(message);
});

describe("as a process", () => {
  const main = join(folder, "lib/cli/main.js");
  const root = join(__dirname, "../..");
  const environment = { ...process.env, NODE_PATH: join(root, "node_modules") };
  const command = (args, input) =>
    spawnSync(process.execPath, [main, ...args], { input, env: environment, encoding: "utf8" });
  beforeAll(() => {
    // Threads need JavaScript, and this is far quicker than the type-checked build.
    buildSync({
      entryPoints: [join(root, "src/**/*.ts")],
      outdir: join(folder, "lib"),
      format: "cjs",
      logLevel: "error",
    });
  });

  test("reads standard input, and its threads give the library's bootstrap", () => {
    const { status, stdout } = command(["-", "--json", "--bootstrap", "6", "--seed", "5"], cells.join("\n"));
    expect(status).toBe(0);
    expect(JSON.parse(stdout).stability).toEqual(analyze(cells, { bootstrap: 6, seed: 5 }).stability);
  });

  test("loads the SPSS and workbook readers and the report's writers only when it needs them", () => {
    const script = 'process.on("exit", () => console.log(Object.keys(require.cache).join()))';
    writeFileSync(join(folder, "list.js"), script);
    const options = { env: environment, encoding: "utf8" };
    const { stdout } = spawnSync(process.execPath, ["-r", join(folder, "list.js"), main, file], options);
    expect(stdout).toContain("papaparse");
    expect(stdout).not.toMatch(/sav-reader|saxes|fflate|docx|resvg/);
  });

  test("exits non-zero on bad input", () => {
    expect(command(["-"], "")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/^scfa: .*\n$/) });
  });
});

describeWithData("the public data through the command", () => {
  test("WISC gives the paper's Tables 6 and 7", async () => {
    const lines = (await scfa(sharedPath("wisc-covariance.csv"), "--n", "175")).out.replace(/ +/g, " ").split("\n");
    const verbal = { INFO: 766, COMP: 721, ARITH: 581, SIMIL: 734, VOCAB: 730, DIGIT: 374 };
    const performance = { PICTCOMP: 620, PARANG: 494, BLOCK: 700, OBJECT: 506 };
    expect(lines).toEqual(
      expect.arrayContaining([
        ...Object.entries(verbal).map(([name, loading]) => `${name} 0.${loading} 0`),
        ...Object.entries(performance).map(([name, loading]) => `${name} 0 0.${loading}`),
        "CODING 0 0",
        "F1 1.000 0.564",
      ]),
    );
    const residuals = lines.filter((line) => line.includes(" 2.7996 3.2537")).map((line) => line.split(" "));
    const table7 = {
      "DIGIT CODING": 2.2925,
      "COMP PICTCOMP": 2.2832,
      "COMP OBJECT": 1.6438,
      "SIMIL PICTCOMP": 1.6409,
      "ARITH OBJECT": -1.6297,
    };
    expect(residuals.map(([row, column]) => `${row} ${column}`)).toEqual(Object.keys(table7));
    Object.values(table7).forEach((z, i) => expect(Math.abs(Number(residuals[i][4]) - z)).toBeLessThan(1.5e-4));
  });

  test("every file ends in a solution; a matrix first asks for its sample size", async () => {
    const sizes = { "wisc-covariance.csv": 175, "harman74-correlation.csv": 145, "thurstone-lower-triangle.csv": 213 };
    for (const name of readdirSync(sharedPath("")).filter((entry) => entry.endsWith(".csv"))) {
      if (sizes[name]) expect((await scfa(sharedPath(name))).err).toMatch(/^scfa: .*sample size.*--n/);
      const { code, out } = await scfa(sharedPath(name), ...(sizes[name] ? ["--n", String(sizes[name])] : []));
      expect({ name, code }).toEqual({ name, code: 0 });
      expect(out).toMatch(/^Loadings$/m);
      expect(out).not.toMatch(/NaN|undefined/);
    }
  });
});
