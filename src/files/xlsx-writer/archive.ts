import { strToU8, Zip, ZipDeflate } from "fflate";

/** About 20 ms of compressing. */
const PIECE_CHARACTERS = 250_000;

/** A fixed date keeps the same report the same bytes. */
const DATE = new Date(2000, 0, 1);

/** A zip file built piece by piece, so that no part is ever held whole and a page can repaint in between. */
export class Archive {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  /** Even level 0 is deflate, since some readers refuse a stored entry whose size comes after it. */
  private open(path: string, level: 0 | 3): ZipDeflate {
    const entry = Object.assign(new ZipDeflate(path, { level }), { mtime: DATE });
    this.zip.add(entry);
    return entry;
  }

  async addText(path: string, content: string | Iterable<string>): Promise<void> {
    const entry = this.open(path, 3);
    let piece = "";
    for (const text of typeof content === "string" ? [content] : content) {
      piece += text;
      if (piece.length < PIECE_CHARACTERS) continue;
      entry.push(strToU8(piece));
      piece = "";
      await new Promise((resume) => setTimeout(resume));
    }
    entry.push(strToU8(piece), true);
  }

  /** For content that is compressed already. */
  addBytes(path: string, content: Uint8Array): void {
    this.open(path, 0).push(content, true);
  }

  finish(): Uint8Array {
    this.zip.end();
    const bytes = new Uint8Array(this.chunks.reduce((length, chunk) => length + chunk.length, 0));
    let offset = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }
}
