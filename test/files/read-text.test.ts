import { zipSync } from "fflate";
import { readFile, readText } from "../../src/files/read";
import { expectCases, mapCells, measurements, NAMES, noteOf, ratings, read, refusal } from "../input/support";

const rows = measurements();
const names = ["Größe – €", "tense, or not", 'a "b"', ...NAMES.slice(3)];
const quote = (name) => `"${name.replaceAll('"', '""')}"`;
const csv = (delimiter = ",", end = "\n", body = rows) =>
  [names.map(quote), ...body].map((row) => row.join(delimiter)).join(end) + end;
const lines = (cells, delimiter = ",") => cells.map((row) => row.join(delimiter)).join("\n");

function dataset(content, choice?, options?) {
  const { cells, origin } = readFile(Buffer.from(content), choice);
  return read(cells, options, origin);
}

const windows1252 = Buffer.from(csv().replace("–", "\x96").replace("€", "\x80"), "latin1");
const decimalCommas = (digits) => mapCells(rows, (value) => value.toFixed(digits).replace(".", ","));

test.each([
  ["UTF-8", csv()],
  ["UTF-8 with a byte order mark", `\ufeff${csv()}`],
  ["UTF-16 little-endian", Buffer.from(`\ufeff${csv("\t", "\r\n")}`, "utf16le")],
  ["UTF-16 big-endian", Buffer.from(`\ufeff${csv()}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(csv(), "utf16le")],
  ["Windows-1252", windows1252],
  ["semicolons", csv(";")],
  ["semicolons and decimal commas", csv(";", "\n", decimalCommas(4))],
  ["quoted decimal commas", csv(",", "\n", mapCells(decimalCommas(4), quote))],
  ["tabs", csv("\t")],
  ["bars", csv("|")],
  ["a space after each comma", csv(", ")],
  ["a sep= line", `sep=:\r\n${csv(":", "\r\n")}`],
  ["CR line ends", csv(",", "\r")],
  [
    "mixed line ends",
    csv()
      .replace("\n", "\r\n")
      .replace(/\n(?=-)/g, "\r"),
  ],
  ["trailing delimiters", csv(",", ",\n")],
  ["a title with commas", `Study 1, wave 2, final\n\n${csv(";")}`],
])("a file in %s gives the clean result", (_, content) => expectCases(dataset(content), rows, names));

test("an assumed encoding is noted, and another can be given", () => {
  expect(noteOf(dataset(windows1252), "encoding-assumed")).toContain("Windows-1252");
  const cyrillic = Buffer.from(lines([["\xe4\xe0", ...NAMES.slice(1)], ...rows]), "latin1");
  expect(dataset(cyrillic, { encoding: "windows-1251" }).variables[0]).toBe("да");
  expect(refusal(() => dataset(cyrillic, { encoding: "morse" }))).toMatch(/^unknown-encoding/);
});

test("one stray byte in UTF-8 spoils only itself, with a note", () => {
  const found = dataset(
    Buffer.from(lines([["größer€é", "x\x01", ...NAMES.slice(2)], ...rows])).map((byte) => (byte === 1 ? 0xff : byte)),
  );
  expect(found.variables.slice(0, 2)).toEqual(["größer€é", "x\ufffd"]);
  expect(noteOf(found, "unreadable-characters")).toBeDefined();
});

test("1,234 and 1.234 follow their column, else the option, else the file's other numbers", () => {
  expect(readText("a;b;c\n1,234;1.234;1\n0,5;0,5;2").cells[1]).toEqual([1.234, 1234, 1]);
  for (const [mark, other, doubtful] of [
    ["comma", "0,5", "."],
    ["point", "0.5", ","],
  ]) {
    const text = lines(
      [NAMES, ...ratings().map((row, i) => [`${row[0]}${doubtful}250`, i ? row[1] : other, ...row.slice(2)])],
      ";",
    );
    const first = (options?) => dataset(text, {}, options).cases.columns[0][0];
    expect(first()).toBe(1000 * ratings()[0][0] + 250);
    expect(first({ decimal: mark === "comma" ? "point" : "comma" })).toBe(ratings()[0][0] + 0.25);
  }
  const bare = dataset(lines(decimalCommas(3), ";"));
  expect(bare.cases.columns[0][0]).toBe(Number(rows[0][0].toFixed(3)));
  expect(noteOf(bare, "decimal-comma")).toBeDefined();
});

test("addresses and versions stay text", () => {
  expect(readText("a,b,c\n192.168.227.210,10.200.100,2.5").cells[1]).toEqual(["192.168.227.210", "10.200.100", 2.5]);
});

describe.each([",", ";", "\t", "|"])(
  "the delimiter %j, which gives each row the header's number of fields,",
  (delimiter) => {
    const field = (text) => (text.includes(delimiter) ? quote(text) : text);

    test.each([
      ["numbers inside labels", (value) => `${value} - Quite so`],
      ["worded ends", (value) => (value === 1 ? "1 Never" : value === 5 ? "5 Always" : `${value}`)],
      ["words alone", (value) => ["No", "No, hardly", "So so", "Yes; mostly", "Yes"][value - 1]],
      ["a comma in every answer", (value) => `Yes, ${value} times`],
      ["lists of numbers", (value) => `${value}; 7; 8`],
    ])("wins over what else parts %s", (_, label) => {
      const table = [NAMES, ...mapCells(ratings(), label)];
      const expected = mapCells(table, (text) => (/^\d$/.test(text) ? Number(text) : text));
      expect(readText(lines(mapCells(table, field), delimiter)).cells).toEqual(expected);
      // Some programs leave out the blanks at a row's end.
      const ragged = (cells) => cells.map((row, i) => row.slice(0, 6 - (i % 3)));
      expect(readText(lines(ragged(mapCells(table, field)), delimiter)).cells).toEqual(ragged(expected));
    });
  },
);

test.each([";", " "])("decimal commas do not pass for the delimiter beside %j, with no header either", (delimiter) => {
  expect(readText(lines(decimalCommas(4), delimiter)).cells).toEqual(rows);
});

test("a NUL byte is named with its line: refused near the start, noted later, and dropped as padding", () => {
  const text = lines([NAMES, ...measurements(200)]);
  const withNul = (line) =>
    text
      .split("\n")
      .map((own, i) => (i + 1 === line ? `${own}\0` : own))
      .join("\n");
  expect(refusal(() => dataset(withNul(3)))).toMatch(/^unsupported-file: Line 3 .*NUL byte/);
  expectCases(dataset(withNul(150)), measurements(200));
  expect(noteOf(dataset(withNul(150)), "nul-byte")).toMatch(/^Line 150 .*NUL byte/);
  expectCases(dataset(`${csv()}\0\0\0`), rows, names);
});

test("headers 1.1 and 1.10 stay apart", () => {
  const headers = ["1.1", "1.2", "1.10", "2.1", "2.2", "2.3"];
  expectCases(dataset(lines([headers, ...ratings()])), ratings(), headers);
});

test.each([
  ["write.csv", ",", ['""']],
  ["write.table", " ", []],
  ["write.table with tabs", "\t", []],
])("the row names of R's %s are left out, and the names keep their columns", (_, delimiter, corner) => {
  const cells = [[...corner, ...NAMES.map(quote)], ...rows.map((row, i) => [`"${i + 1}"`, ...row])];
  expectCases(dataset(lines(cells, delimiter)), rows);
});

test("a Google Forms export keeps its ratings, past answers with commas and line breaks", () => {
  const answers = ratings().map((row, i) => [
    `2024/03/${10 + (i % 9)} 2:05:33 PM GMT+1`,
    'Fine, "really"\nthanks;bye',
    ...row.map(String),
  ]);
  expectCases(dataset(lines(mapCells([["Timestamp", "Comments", ...NAMES], ...answers], quote))), ratings());
});

test.each([
  ["an article", "Variable 1 2 3\n1. Trait anxiety —\n2. Low mood .45** —\n3. Sleep −.30* −.25 —", "Trait anxiety"],
  ["R's console", "      a     b     c\na  1.00  0.45 -0.30\nb  0.45  1.00 -0.25\nc -0.30 -0.25  1.00", "a"],
  ["a bare triangle", "1\n.45 1\n-.3 -.25 1", "V1"],
  ["a ragged file", ",a,b,c\na,1\nb,.45,1\nc,-.3,-.25,1", "a"],
])("a matrix pasted from %s is read", (_, text, first) => {
  const { variables, correlations } = read(readText(text).cells, { n: 100 });
  expect([variables[0], ...correlations.values.subarray(0, 3)]).toEqual([first, 1, 0.45, -0.3]);
});

test("a range picks its cells, and messages name them as the file does", () => {
  const cells = [
    ["notes"],
    ["x", ...NAMES, "y"],
    ...rows.map((row) => [1, ...row, "z"]),
    [1, "oops", 1, 1, 2, 1, 1, 1],
  ];
  expectCases(dataset(lines(cells), { range: "$B$2:g82" }), rows);
  expect(refusal(() => dataset(lines(cells), { range: "B:G" }))).toContain("text in B83");
  expect(refusal(() => dataset(lines(cells), { range: "B2" }))).toMatch(/^invalid-range/);
});

test("a line whose values have slipped is refused by its number", () => {
  const slipped = rows.map((row, i) => (i === 50 ? [3, 5, ...row.slice(1)] : row));
  expect(refusal(() => dataset(lines([NAMES, ...slipped])))).toMatch(/^uneven-rows: Row 52 has 7 fields where 6/);
  expect(refusal(() => dataset(csv(",", "\n", decimalCommas(2))))).toMatch(/^uneven-rows.*12 fields where 6/);
  const gap = rows.map((row, i) => (i === 9 ? ["", ...row.slice(1)] : row));
  expect(refusal(() => dataset(lines([NAMES, ...gap], " ")))).toMatch(/^uneven-rows: Row 11 has 5 fields/);
  expect(refusal(() => dataset(`${csv()}"1,2,3\n4,5,6`))).toMatch(/^damaged-file: Row 82/);
});

test.each([
  ["Stata", Buffer.from("<stata_dta><header>")],
  ["Stata", Buffer.from([114, 2, 1, 0, 8, 0])],
  [".ods", zipSync({ mimetype: new Uint8Array(), "content.xml": new Uint8Array() })],
  ["jamovi", zipSync({ "metadata.json": new Uint8Array(), "xdata.json": new Uint8Array() })],
])("a %s file is refused by its name, with the way to export it", (name, bytes) => {
  expect(refusal(() => readFile(bytes))).toMatch(new RegExp(`^unsupported-file.*${name}.* CSV`));
});

test("text in no known code page is said to be garbled", () => {
  const { origin } = readFile(Buffer.from("a,b\n1,\xd6\xd7\xd8\xd9\xda\xdb", "latin1"));
  expect(origin.notes).toMatchObject([{ code: "encoding-assumed", facts: { garbled: true } }]);
});

test("other files, and those past the limits, are refused", () => {
  expect(refusal(() => dataset([0xd0, 0xcf, 0x11, 0xe0, 0, 0]))).toMatch(/^unsupported-file.*\.xls/);
  expect(refusal(() => dataset(`\x89PNG${"\0\x01\x02ab".repeat(40)}`))).toMatch(/^unsupported-file.*NUL bytes/);
  expect(refusal(() => readText(`a,b,c\n1,${"x".repeat(1_000_001)},3`))).toMatch(/^file-too-large.*B2.*1,000,000/);
  expect(refusal(() => dataset(""))).toMatch(/^no-data/);
  expect(refusal(() => dataset(csv(), { sheet: "Data" }))).toMatch(/^unknown-sheet/);
  expect(refusal(() => readFile(new Uint8Array(250e6 + 1)))).toMatch(/^file-too-large.*251 MB.*250 MB/);
  expect(refusal(() => readText("1,".repeat(20_000)))).toMatch(/^too-many-variables/);
  expect(refusal(() => readText("1,2\n".repeat(1_048_577)))).toMatch(/^too-many-rows.*1,048,577/);
});

test.each([
  ["GB18030", "cdacd2e2", "同意"],
  ["Big5", "a650b74e", "同意"],
  ["Windows-1254", "486179fd72", "Hayır"],
  ["EUC-KR", "b8c5bfec20b5bfc0c7c7d4", "매우 동의함"],
  ["Shift_JIS", "82a082c482cd82dc82e9", "あてはまる"],
  ["Windows-1251", "d1eee2e5f0f8e5ededee20f1eee3ebe0f1e5ed", "Совершенно согласен"],
  [
    "Windows-1253",
    "cffdf4e520f3f5ecf6f9edfe20effdf4e520e4e9e1f6f9edfe20e1f1eae5f4dc",
    "Ούτε συμφωνώ ούτε διαφωνώ αρκετά",
  ],
  ["Windows-1255", "eef1ebe9ed20e1eee9e3e420f8e1e420eee0e5e3", "מסכים במידה רבה מאוד"],
  ["Windows-1256", "dbedd120e3e6c7ddde20dae1ec20c7e1c5d8e1c7de", "غير موافق على الإطلاق"],
  ["Windows-874", "e0cbe7b9b4e9c7c2cdc2e8d2a7c2d4e8a7", "เห็นด้วยอย่างยิ่ง"],
  ["Windows-1250", "5a6761647a616d207369ea", "Zgadzam się"],
  ["Windows-1252", "4ee36f20e92066e163696c2096207472e87320e267e965", "Não é fácil – très âgée"],
])("a questionnaire in %s is told by its answers", (name, hex, word) => {
  const { cells, origin } = readFile(Buffer.concat([Buffer.from("a,b\n1,"), Buffer.from(hex, "hex")]));
  expect(cells[1][1]).toBe(word);
  expect(noteOf(origin, "encoding-assumed")).toContain(name);
});
