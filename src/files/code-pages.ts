/** Tells the code page of text that is not UTF-8, by what it reads as in each. */
import { note } from "../input/notes";
import type { Note } from "../input/types";
import { findDecoder } from "./encoding";

export interface CodePage {
  name: string;
  /** Set where no known page fits, and the text plainly is not in the one that is used instead. */
  garbled: boolean;
}

/** What a text must have of a page's common characters: their share, and enough different ones to rule out chance. */
interface Least {
  share: number;
  different: number;
}

/**
 * The commonest characters of the scripts that take two bytes each, with those of the usual answers. In their own code
 * page they make up a tenth of a text or more. In another, a character is one of thousands at random.
 */
const WIDE_SCRIPTS = {
  GB18030: "的一是不了在人有我他这个们中来上大为和到以时要就会可也你对生能自很同意非常符合满经般性别年龄问题",
  Big5: "的一是不了在人有我他這個們中來上大為和到以時要就會可也你對生能自很同意非常符合滿經普通性別年齡問題",
  "EUC-KR": "이다는의에을가하고지를기한서로은사리도자시그나니대어수있아요않렇매우보통동함전혀문항성별남여",
  Shift_JIS: "のにはをたがでてとしれさいるかなますっんもらりあうくどやそ思性別年齢男女問",
};
const LEAST_WIDE: Least = { share: 0.07, different: 2 };

/** The commonest letters of each other alphabet, which make up about 60% of a text, and 30% in a wrong page. */
const ALPHABETS = {
  "Windows-1251": "оеаиінтсрв",
  "Windows-1253": "αοιετσνηρ",
  "Windows-1255": "יוהלאתמרב",
  "Windows-1256": "اليمونرتب",
  "Windows-874": "านรอกเง่ม้ัียวด",
};
const LEAST_ALPHABET: Least = { share: 0.45, different: 5 };

/** Latin code pages differ in a few letters only, so each is told by words that a questionnaire in it holds. */
const LATIN_WORDS = {
  "Windows-1254": /ıyor|değil|hayır|sık s|kadın|\byaş|hiçbir/i,
  "Windows-1250":
    /\bsię|często|płeć|mężczy|[sš]pí[šs]e|rozhodně|\bčasto|\bčesto|slažem|súhlasím.*[ľť]|egyetértő|\bnő\b|niciodată|\bmăsur/i,
};

/** No Western word has four accented letters in a row. */
const FOREIGN_WORD = /\P{ASCII}{4}/u;

export function guessCodePage(bytes: Uint8Array): CodePage {
  const read = (name: string): string => findDecoder(name)?.(bytes) ?? "";
  const isForeign = FOREIGN_WORD.test(read("Windows-1252"));
  const name =
    bestOf(WIDE_SCRIPTS, read, LEAST_WIDE) ??
    (isForeign ? bestOf(ALPHABETS, read, LEAST_ALPHABET) : undefined) ??
    Object.entries(LATIN_WORDS).find(([page, words]) => words.test(read(page)))?.[0];
  return { name: name ?? "Windows-1252", garbled: !name && isForeign };
}

/** The page in which its common characters take the largest share of those outside ASCII, if that is enough. */
function bestOf(pages: Record<string, string>, read: (name: string) => string, least: Least): string | undefined {
  const shares = Object.entries(pages).map(([name, common]) => {
    // An answer that is given a thousand times counts once.
    const letters = [...[...new Set(read(name).match(/\P{ASCII}+/gu))].join("")];
    const found = letters.filter((letter) => common.includes(letter));
    return { name, share: new Set(found).size < least.different ? 0 : found.length / letters.length };
  });
  return shares.filter(({ share }) => share >= least.share).sort((a, b) => b.share - a.share)[0]?.name;
}

export function encodingAssumed({ name, garbled }: CodePage): Note {
  const statement = garbled
    ? `The file is not UTF-8, and its encoding could not be told, so its text is garbled. Save it as UTF-8.`
    : `The file is not UTF-8 and was read as ${name}. If names look wrong, save it as UTF-8.`;
  return note("encoding-assumed", statement, { facts: { encoding: name, garbled } });
}
