import { strToU8, Zip, ZipDeflate, ZipPassThrough } from "fflate";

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

  async addText(path: string, content: string | Iterable<string>): Promise<void> {
    const entry = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: DATE });
    this.zip.add(entry);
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
    const entry = Object.assign(new ZipPassThrough(path), { mtime: DATE });
    this.zip.add(entry);
    entry.push(content, true);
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
