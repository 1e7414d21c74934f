import { type Area, columnAfter, rowAfter } from "../input/cells/area";
import { ScfaError } from "../input/errors";
import type { Cell, Declaration, Note } from "../input/types";
import { clipped } from "../input/wording";
import { encodingAssumed } from "./code-pages";
import { type Decoder, decoderFor } from "./encoding";
import { Budget } from "./limits";
import { convertDates, readCases } from "./sav-reader/cases";
import { type Dictionary, readDictionary } from "./sav-reader/dictionary";
import { declarations, replaceDisorderedCodes, scaleNotes } from "./sav-reader/labels";
import { blankMissing } from "./sav-reader/missing";
import { Utf8Trial } from "./sav-reader/utf8-trial";
import { readVariables, statedDecoder, type Variable } from "./sav-reader/variables";
import type { Reader } from "./types";

/**
 * An SPSS system file (.sav or .zsav) as a sheet would hold it: a row of names, a row of variable labels if there are
 * any, and the cases. Survey platforms export their question texts in the same place.
 */
export const readSav: Reader = (bytes, area, { encoding }) => {
  try {
    const { cells, ...told } = readInEncoding(bytes, area, encoding);
    return { cells, origin: { row: area.row, column: area.column, ...told }, sheet: null, sheets: [] };
  } catch (error) {
    if (error instanceof ScfaError) throw error;
    throw new ScfaError("damaged-file", "The SPSS file is damaged or incomplete. Save it from SPSS again.");
  }
};

interface Rows {
  cells: Cell[][];
  notes: Note[];
  declared: Declaration[];
}

/** A file that states no encoding is UTF-8 only if every text in it is valid as that: names, labels and cases. */
function readInEncoding(bytes: Uint8Array, area: Area, encoding?: string): Rows {
  const dictionary = readDictionary(bytes);
  const stated = statedDecoder(dictionary, encoding);
  if (stated) return readRows(dictionary, area, stated);
  const trial = new Utf8Trial();
  const rows = readRows(dictionary, area, trial.decode);
  const page = trial.otherPage();
  if (!page) return rows;
  const again = readRows(readDictionary(bytes), area, decoderFor(page.name));
  return { ...again, notes: [encodingAssumed(page), ...again.notes] };
}

function readRows(dictionary: Dictionary, area: Area, decode: Decoder): Rows {
  const budget = new Budget();
  const all = readVariables(dictionary, decode, budget);
  const variables = all.slice(area.column, columnAfter(area));

  const head: Cell[][] = [variables.map(({ name }) => name)];
  if (all.some(hasWording)) head.push(variables.map((variable) => (hasWording(variable) ? variable.label : null)));
  const row = Math.max(0, area.row - head.length);
  const cases = readCases(
    dictionary,
    all,
    { ...area, row, rowCount: rowAfter(area) - head.length - row },
    decode,
    budget,
  );

  const notes = blankMissing(cases, variables);
  const { replaced, notes: recoded } = replaceDisorderedCodes(cases, variables);
  notes.push(...recoded, ...scaleNotes(variables.filter((variable) => !replaced.includes(variable))));
  convertDates(cases, variables, budget);
  const weight = all.find(({ parts }) => parts[0] === dictionary.weight);
  if (weight) {
    const message = `The SPSS file weights its cases by ${clipped(weight.name, 64)}. The analysis counts each case once.`;
    notes.push({ code: "weights-ignored", message });
  }
  return {
    cells: [...head.slice(area.row, rowAfter(area)), ...cases],
    notes,
    declared: declarations(variables, replaced),
  };
}

/** A label that repeats the name adds nothing, and one with no letter would pass for a case. */
const hasWording = ({ name, label }: Variable): boolean => label !== name && /\p{L}/u.test(label);
