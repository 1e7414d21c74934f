import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadFile } from "../../src/files/load";
import { readFile } from "../../src/files/read";
import { expectCases, mapCells, measurements, NAMES, noteOf, ratings, read, refusal } from "../input/support";
import { writeSav } from "./write-sav";

const fixture = (name) => readFileSync(join(__dirname, "fixtures", name));

/** The data in fixtures/write.R. */
const CELLS = [
  ["tense", "a_name_of_more_than_eight_letters", "größe", "town", "essay", "day", "last"],
  ["Ich fühle mich angespannt", null, "身高", null, null, null, null],
  [1, 3, 1.75, "Köln", "ñandú ".repeat(100).trim(), new Date("2024-03-05"), -5],
  [2, null, null, null, "short", null, 151],
  [null, null, null, null, null, new Date("1969-12-31"), 152],
  [3, 1, null, "Ulm", "x".repeat(255), new Date("2000-01-01"), 0],
];

describe.each(["plain.sav", "compressed.sav", "zlib.zsav"])("haven's %s", (name) => {
  const bytes = fixture(name);

  test("gives long names, labels, long texts and dates, with declared missing values and ranges blank", () => {
    const { cells, origin } = readFile(bytes);
    expect(cells).toEqual(CELLS);
    expect(noteOf(origin, "declared-missing")).toMatch(/6 values in tense, a_name.*, größe and town/);
    expect(noteOf(origin, "value-labels")).toMatch(/tense and a_name.* as 1 = Nie, 2 = Selten and 3 = Häufig\./);
  });

  test("gives the range asked for", () => {
    expect(readFile(bytes, { range: "B2:D4" }).cells).toEqual(CELLS.slice(1, 4).map((row) => row.slice(1, 4)));
    expect(readFile(bytes, { range: "5:9" }).cells).toEqual(CELLS.slice(4));
    expect(readFile(bytes, { range: "1:1" }).cells).toEqual(CELLS.slice(0, 1));
  });

  test("is refused wherever it is cut short", () => {
    for (let length = 4; length < bytes.length - 16; length += 37) {
      expect(refusal(() => readFile(bytes.subarray(0, length)))).toMatch(/^damaged-file: The SPSS file/);
    }
  });
});

const rows = measurements();
const variables = NAMES.map((name) => ({ name }));

function dataset(bytes, choice?) {
  const { cells, origin } = readFile(bytes, choice);
  return read(cells, {}, origin);
}

test.each([
  ["the most significant byte first", { bigEndian: true }],
  ["no count of its cases", { count: -1 }],
])("a file with %s gives the clean result", (_, manner) => {
  expectCases(dataset(writeSav(variables, rows, manner)), rows);
});

test.each([
  ["all", NAMES],
  ["one", ["tense"]],
])("labels on %s of the variables are their wording, and no case", (_, labelled) => {
  const described = NAMES.map((name) => ({ name, label: labelled.includes(name) ? `I often feel ${name}` : "" }));
  const found = dataset(writeSav(described, rows));
  expectCases(found, rows);
  expect(found.reading.screening.items[1].wording).toContain("I often feel tense");
});

test("the encoding is the one given, else the file's code page, else UTF-8 or Windows-1252 as it fits", () => {
  const nameIn = (name, manner?, choice?) => readFile(writeSav([{ name }], [[1]], manner), choice).cells[0][0];
  expect(nameIn("\xe4\xe0", { codePage: 1251, bigEndian: true })).toBe("да");
  expect(nameIn("\xb2\xbb", { codePage: 936 })).toBe("不");
  expect(nameIn("\xe4\xe0", { codePage: 1252 }, { encoding: "windows-1251" })).toBe("да");
  expect(nameIn("gr\xc3\xb6n", { codePage: 2 })).toBe("grön");
  expect(nameIn("gr\xf6n\x80", { codePage: 2 })).toBe("grön€");
});

test.each([
  ["wei\xdf nicht", "weiß nicht"],
  ["gro\xdf", "groß"],
  ["gr\xc3\xb6\xc3", "grö\ufffd"],
])("an old file is UTF-8 only if its last label is too: %j", (stored, label) => {
  const labels = [
    [1, "nie"],
    [2, "oft"],
    [3, stored],
  ];
  const { origin } = readFile(
    writeSav(
      [
        { name: "a", labels },
        { name: "b", labels },
      ],
      [[1, 3]],
      { codePage: 2 },
    ),
  );
  if (label === "weiß nicht") expect(noteOf(origin, "labelled-missing")).toContain("1 value in b");
  else expect(noteOf(origin, "value-labels")).toContain(`3 = ${label}`);
});

describe("value labels", () => {
  const AGREEMENT = ["Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree"];
  const coded = (codes, cases, further = []) => {
    const labels = [...codes.map((code, i) => [code, AGREEMENT[i]]), ...further];
    return writeSav(
      NAMES.map((name) => ({ name, labels })),
      mapCells(cases, (value) => codes[value - 1] ?? value),
    );
  };

  test.each([[[1, 2, 3, 4, 5]], [[5, 4, 3, 2, 1]], [[-20, -10, 0, 10, 20]]])(
    "leave the codes %j as they are",
    (codes) => {
      expect(readFile(coded(codes, [[1, 2, 3, 4, 5, 5]])).cells[1]).toEqual([...codes, codes[4]]);
    },
  );

  test.each([[[1, 4, 5, 6, 7]], [[1, 2, 5, 3, 4]]])(
    "are read in place of the codes %j, which stray from their scale",
    (codes) => {
      const found = dataset(coded(codes, ratings()));
      expectCases(found, ratings());
      expect(noteOf(found, "codes-replaced")).toContain("calm, tense");
    },
  );

  test('that say "don\'t know" make their code missing, undeclared as it is', () => {
    const { cells, origin } = readFile(coded([1, 2, 3, 4, 5], [[1, 6, 3, 4, 5, 6]], [[6, "Don't know"]]));
    expect(cells[1]).toEqual([1, null, 3, 4, 5, null]);
    expect(noteOf(origin, "labelled-missing")).toContain("2 values in tense and shy");
  });

  test("go to the codebook, with their column among the cells read, unless they replaced the codes", () => {
    const declared = (codes) =>
      readFile(coded(codes, ratings(), [[9, "Don't know"]]), { range: "C:D" }).origin.declared;
    const answers = AGREEMENT.map((label, i) => ({ value: i + 1, label }));
    expect(declared([1, 2, 3, 4, 5])).toEqual([0, 1].map((index) => ({ index, answers, missing: [9] })));
    expect(declared([1, 2, 5, 3, 4])).toEqual([0, 1].map((index) => ({ index, missing: [9] })));
  });
});

test("weights are not applied, and a note says so", () => {
  expect(noteOf(dataset(writeSav(variables, rows, { weight: 2 })), "weights-ignored")).toContain("by tense");
});

test("a stated size past the limits is refused before any case is read", () => {
  expect(refusal(() => readFile(writeSav(variables, rows, { count: 2e9 })))).toMatch(/^too-many-rows/);
  const bytes = fixture("zlib.zsav");
  // The trailer ends with the last block's two sizes.
  bytes.writeInt32LE(2e9, bytes.length - 8);
  expect(refusal(() => readFile(bytes))).toMatch(/^file-too-large.*unpacks to 2,000 MB/);
});

test("a block that fails its checksum is refused", () => {
  const bytes = fixture("zlib.zsav");
  // The checksum comes just before the trailer's 48 bytes.
  bytes[bytes.length - 49] ^= 1;
  expect(refusal(() => readFile(bytes))).toMatch(/^damaged-file/);
});

test("locked and portable files are refused as such", () => {
  expect(refusal(() => readFile(Buffer.from("\x1c\0\0\0\0\0\0\0ENCRYPTEDSAV\x15")))).toContain("password");
  expect(refusal(() => readFile(Buffer.from(`${"@".repeat(40)}ASCII SPSS PORT FILE`)))).toContain(".por");
});

test("a browser's loadFile gives what readFile gives", async () => {
  for (const bytes of [fixture("zlib.zsav"), Buffer.from("a,b\n1,2")]) {
    expect(await loadFile(bytes)).toEqual(readFile(bytes));
  }
});
