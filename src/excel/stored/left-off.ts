/** Choices that the user made after a run's sheets were written, so that the workbook reopens with them. */
import type { Options } from "../../input/types";
import { inWorkbook } from "../batch";
import { findRuns } from "./find-runs";
import { isReporting, type StoredReporting } from "./reporting";
import { isText, objectWith } from "./stored-checks";
import { readParts, toXml, type PartFormat } from "./xml-parts";

export interface LeftOff {
  /** The time of the run that they go on from. It is a part of its own, so that keeping it can never harm the run. */
  run: string;
  options: Options;
  reporting: StoredReporting;
}

const hasFields = objectWith({ run: isText, options: objectWith({}), reporting: isReporting });

export const LEFT_OFF_PART: PartFormat<LeftOff> = {
  namespace: "urn:scfa-excel:left-off",
  root: "leftOff",
  version: 1,
  subject: "A record of the latest choices",
  isValid: (content): content is LeftOff => hasFields(content),
};

/** Deletes the choices that go on from a run on this sheet, or from a run that is gone. */
export async function forgetLeftOff(context: Excel.RequestContext, sheetId?: string): Promise<void> {
  const { readable } = await readParts(context, LEFT_OFF_PART);
  if (readable.length === 0) return;
  const { runs } = await findRuns(context);
  for (const { id, content } of readable) {
    const source = runs.find(({ stored }) => stored.created === content.run)?.source;
    if (!source || source.id === sheetId) context.workbook.customXmlParts.getItem(id).delete();
  }
  await context.sync();
}

/** Makes these, or none, the latest choices for the data on a sheet. */
export function keepLeftOff(sheetId: string, leftOff: LeftOff | null): Promise<void> {
  const keep = async (context: Excel.RequestContext) => {
    if (!leftOff) return forgetLeftOff(context, sheetId);
    const { customXmlParts } = context.workbook;
    const earlier = (await readParts(context, LEFT_OFF_PART)).readable.find(
      ({ content }) => content.run === leftOff.run,
    );
    if (earlier) return customXmlParts.getItem(earlier.id).setXml(toXml(LEFT_OFF_PART, leftOff));
    await forgetLeftOff(context, sheetId);
    customXmlParts.add(toXml(LEFT_OFF_PART, leftOff));
  };
  return inWorkbook(keep, { delayForCellEdit: true });
}
