import { columnCount, escapeXml, shorten, textWidth, wrapLines } from "../../src/report/text";

test("markup is escaped, and characters that XML cannot hold are replaced", () => {
  expect(escapeXml("<a b='c'>&\"\u0000\u001b\ud800\uffff😀")).toBe(
    "&#60;a b=&#39;c&#39;&#62;&#38;&#34; \ufffd\ufffd😀",
  );
});

test("East Asian characters take two columns and accents none", () => {
  expect(["abc", "質問", "e\u0301", "Мир"].map(columnCount)).toEqual([3, 4, 1, 3]);
});

test("a long name loses its middle, never part of a character", () => {
  expect(shorten("How often do you feel: calm", 11, columnCount)).toBe("How of…calm");
  expect(shorten("😀".repeat(20), 9, columnCount)).toBe("😀😀😀…😀");
  expect(shorten("short", 5, columnCount)).toBe("short");
});

test("lines break between words, or anywhere in a word that is too long", () => {
  expect(wrapLines("one two three", textWidth("one two"))).toEqual(["one two", "three"]);
  expect(wrapLines("一二三四五", 2)).toEqual(["一二", "三四", "五"]);
});
