import { createReadStream } from "node:fs";
import { readFile as readBytes, stat } from "node:fs/promises";
import { basename } from "node:path";
import { findCodebookSheet } from "../files/codebook-sheet";
import { readFile } from "../files/read";
import type { FileCells, FileChoice } from "../files/types";
import { TOP_LEFT } from "../input/cells/address";
import { readCodebook } from "../input/codebook/read";
import { checkFileSize } from "../input/limits";
import type { Cells, GivenEntry, Origin } from "../input/types";
import { listed, quoted } from "../input/wording";
import { sampleCells } from "../scfa/sample";
import { fileError } from "./file-error";
import { type Request, usageError } from "./flags";

/** The cells to analyse. */
export interface Source {
  cells: Cells;
  origin: Origin;
  /** As the report names it. */
  name: string;
}

export async function loadSource({ files, sample, sheet, range, encoding }: Request): Promise<Source> {
  if (sample) {
    if ((files[0] ?? sheet ?? range ?? encoding) === undefined)
      return { cells: sampleCells(), origin: TOP_LEFT, name: "The built-in sample" };
    throw usageError("--sample goes without a file, --sheet, --range and --encoding.");
  }
  if (files.length !== 1) {
    const found = files.length > 1 ? `, not ${listed(files.map(quoted), 3)}` : ", or --sample";
    throw usageError(`Give one CSV, .xlsx or SPSS file${found}. See scfa --help.`);
  }
  const [path] = files;
  const read = await loadCells(path, { sheet, range, encoding });
  const name = [path === "-" ? "Standard input" : basename(path), read.sheet, range].filter(Boolean).join(", ");
  return { cells: read.cells, origin: read.origin, name };
}

export async function loadCells(path: string, choice?: FileChoice): Promise<FileCells> {
  const bytes = await loadBytes(path).catch((error) => Promise.reject(fileError(error, "read", path)));
  return readFile(bytes, choice);
}

export async function loadCodebook(path: string): Promise<GivenEntry[]> {
  const first = await loadCells(path);
  const sheet = findCodebookSheet(first);
  const { cells, origin } = sheet ? await loadCells(path, { sheet }) : first;
  return readCodebook(cells, origin);
}

async function loadBytes(path: string): Promise<Uint8Array> {
  const facts = path === "-" ? null : await stat(path);
  if (facts?.isFile()) {
    checkFileSize(facts.size);
    return readBytes(path);
  }
  // A pipe does not tell its size.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of facts ? createReadStream(path) : process.stdin) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
