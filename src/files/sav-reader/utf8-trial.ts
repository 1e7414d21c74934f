import { type CodePage, guessCodePage } from "../code-pages";
import { type Decoder, decoderFor } from "../encoding";

/** As much text as is kept to tell the code page by. */
const SAMPLE_BYTES = 40_000;
const LINE_END = 0x0a;

/** Decodes a file's texts as UTF-8, and finds out meanwhile whether they are. */
export class Utf8Trial {
  private readonly utf8 = decoderFor("utf-8");
  private readonly sample: number[] = [];
  private hasFault = false;
  private hasCutEnd = false;
  private hasWholeCharacter = false;

  readonly decode: Decoder = (bytes) => {
    const text = this.utf8(bytes);
    if (!/\P{ASCII}/u.test(text)) return text;
    if (this.sample.length < SAMPLE_BYTES) this.sample.push(...bytes.subarray(0, SAMPLE_BYTES), LINE_END);
    this.hasFault ||= text.slice(0, -1).includes("\ufffd");
    this.hasCutEnd ||= text.endsWith("\ufffd");
    this.hasWholeCharacter ||= /[^\p{ASCII}\ufffd]/u.test(text);
    return text;
  };

  /**
   * Null if the texts were UTF-8. SPSS may cut a text inside its last character, but "groß" in an old code page ends
   * in the same way, so such an end passes only beside whole characters.
   */
  otherPage(): CodePage | null {
    const isUtf8 = !this.hasFault && (!this.hasCutEnd || this.hasWholeCharacter);
    return isUtf8 ? null : guessCodePage(Uint8Array.from(this.sample));
  }
}
