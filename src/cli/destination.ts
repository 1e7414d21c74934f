import { access, constants, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { usageError } from "./flags";
import { fileError } from "./file-error";

const ENDINGS = {
  out: [/\.(xlsx|docx)$/i, ".xlsx for a workbook, or in .docx for a Word report"],
  "save-codebook": [/\.(csv|xlsx)$/i, ".csv or .xlsx"],
} as const;

/** Refuses, before any long work, a path that cannot be written or that is an input under any name. */
export async function checkDestination(flag: keyof typeof ENDINGS, path: string, inputs: string[]): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [path, ...inputs].map((file) => stat(file, { bigint: true }).catch(() => null)),
  );
  if (target && sources.some((source) => source?.dev === target.dev && source.ino === target.ino)) {
    throw usageError(`--${flag} names an input file, which is never overwritten. Choose another name.`);
  }
  const [ending, expected] = ENDINGS[flag];
  if (!ending.test(path)) throw usageError(`The name after --${flag} must end in ${expected}.`);
  await access(dirname(path), constants.W_OK).catch((error) => Promise.reject(fileError(error, "write", path)));
}

/** Writes under another name first, so that a failure leaves an earlier file whole. */
export async function writeWhole(path: string, bytes: Uint8Array | string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(draft, bytes);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw fileError(error as Error, "write", path);
  }
}
