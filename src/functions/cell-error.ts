import { ScfaError } from "../input/errors";
import { note, statementOf } from "../input/notes";
import type { Note } from "../input/types";
import { clipped, MESSAGE_LENGTH } from "../input/wording";

/** The least room that a statement keeps beside a long remedy. */
const SHORTEST_STATEMENT = 80;

/** The facts by which an error says where on the sheet its cause lies. */
const PLACES = ["cell", "cells", "row", "rows"];

const ARRAY_ORIGIN = " (The array's first cell counts as A1.)";

/** What a formula throws. Excel shows the text of this kind of error only, and only for #VALUE! and #N/A. */
export function cellError(error: unknown, isComputed: boolean): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const isUndefined = error instanceof ScfaError && error.code === "statistic-undefined";
  return new CustomFunctions.Error(isUndefined ? notAvailable : invalidValue, cellMessage(error, isComputed));
}

/** An error's text, short enough for Excel for Mac. A computed array has no cells of its own for it to name. */
export function cellMessage(error: unknown, isComputed: boolean): string {
  if (!(error instanceof ScfaError))
    return clipped(`SCFA stopped unexpectedly: ${error instanceof Error ? error.message : error}`, MESSAGE_LENGTH);
  const { facts = {} } = error.note;
  const isInData = error.code !== "invalid-codebook" && PLACES.some((place) => facts[place]);
  const ending = isComputed && isInData ? ARRAY_ORIGIN : "";
  return shortened(error.note, MESSAGE_LENGTH - ending.length) + ending;
}

/** The lesser remedies give way first, and then the statement, so that the best remedy can be copied whole. */
function shortened(whole: Note, length: number): string {
  const [statement, remedies] = [statementOf(whole), whole.remedies ?? []];
  const advice = (count: number): string => note(whole.code, "", { remedies: remedies.slice(0, count) }).message;
  let count = remedies.length;
  while (count > 1 && statement.length + advice(count).length > length) count--;
  const room = Math.max(SHORTEST_STATEMENT, length - advice(count).length);
  return clipped(withoutMiddle(statement, room) + advice(count), length);
}

/** A statement opens with what is wrong and closes with what to do, so a long one loses its middle. */
function withoutMiddle(text: string, length: number): string {
  if (text.length <= length) return text;
  const close = text.slice(-Math.floor(length / 2));
  const end = close.slice(Math.max(0, close.indexOf(" "))).replace(/^[\udc00-\udfff]/, "");
  return clipped(text, length - end.length) + end;
}
