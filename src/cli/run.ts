import { resolve } from "node:path";
import { ScfaError } from "../input/errors";
import { printable } from "../report/text";
import type { Progress } from "../scfa/types";
import { VERSION } from "../version";
import { inCommandWords } from "./advice";
import { checkDestination } from "./destination";
import { isWordFile, parseFlags, type Request, usageError } from "./flags";
import { HELP } from "./help";
import { load } from "./lazy";

/** Where the command writes: results to `out`; notes, progress and errors to `err`. */
export interface Streams {
  out(text: string): void;
  err(text: string): void;
}

const PROCESS_STREAMS: Streams = {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
};

const PROGRESS_INTERVAL_MS = 1000;

/** Runs the scfa command and gives its exit code: 0, or 1 after one line on what is wrong with the input. */
export async function run(args: readonly string[], streams: Streams = PROCESS_STREAMS): Promise<number> {
  try {
    const request = parseFlags(args);
    if (request.help) streams.out(HELP);
    else if (request.version) streams.out(`${VERSION}\n`);
    else await analyzeAndPrint(request, streams);
    return 0;
  } catch (error) {
    if (!(error instanceof ScfaError)) throw error;
    streams.err(`scfa: ${inCommandWords(error.note)}\n`);
    return 1;
  }
}

async function analyzeAndPrint(request: Request, { out, err }: Streams): Promise<void> {
  const { out: destination, "save-codebook": codebookPath, files, keyFile, codebookFiles } = request;
  const inputs = files.concat(keyFile ?? [], codebookFiles);
  if (destination !== undefined) await checkDestination("out", destination, inputs);
  if (codebookPath !== undefined) await checkDestination("save-codebook", codebookPath, inputs);
  if (codebookPath !== undefined && destination !== undefined && resolve(codebookPath) === resolve(destination)) {
    throw usageError("--out and --save-codebook name the same file. Choose another name for one.");
  }
  const { analysis, context } = await load
    .analysis()
    .analyzeRequest(request, progressLines(err), async (read, settings) => {
      if (codebookPath === undefined) return;
      if (await load.codebook().saveCodebook(codebookPath, read, settings)) err(`Wrote ${printable(codebookPath)}\n`);
    });

  const withScores = destination === undefined || isWordFile(destination);
  out(
    request.json
      ? `${JSON.stringify(analysis)}\n`
      : load.print().analysisText(analysis, { withScores, order: context.order }),
  );
  for (const note of analysis.notes) err(`Note: ${inCommandWords(note)}\n`);
  if (destination === undefined) return;
  await load.output().saveResults(destination, analysis, context);
  err(`Wrote ${printable(destination)}\n`);
}

/** At most a line a second, so that quick work prints none and a log stays readable. */
function progressLines(err: Streams["err"]): Progress {
  let last = Date.now();
  return (fraction, stage) => {
    if (Date.now() - last < PROGRESS_INTERVAL_MS) return;
    last = Date.now();
    err(`${stage}: ${Math.round(100 * fraction)}%\n`);
  };
}
