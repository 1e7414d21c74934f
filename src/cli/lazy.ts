/* eslint-disable @typescript-eslint/no-require-imports -- The command is CommonJS, where import() needs file endings. */

/** The parts that only some runs need, so that the others start sooner. */
export const load = {
  analysis: (): typeof import("./analysis") => require("./analysis"),
  codebook: (): typeof import("./codebook") => require("./codebook"),
  print: (): typeof import("./print") => require("./print"),
  output: (): typeof import("./output") => require("./output"),
};
