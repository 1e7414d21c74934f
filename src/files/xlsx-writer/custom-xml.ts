import type { Archive } from "./archive";
import { DECLARATION, relationshipsXml } from "./xml";

const DATASTORE = "http://schemas.openxmlformats.org/officeDocument/2006/customXml";

/** Adds a custom XML part, counted from 1, with the properties by which Excel lists it under its namespace. */
export async function addCustomXml(archive: Archive, xml: string, number: number): Promise<void> {
  const namespace = /\sxmlns="([^"]*)"/.exec(xml)?.[1];
  // An id need only differ from the others in its workbook, and a fixed one keeps the same report the same bytes.
  const id = `{5CFA0000-0000-4000-8000-${String(number).padStart(12, "0")}}`;
  const schemas = namespace ? `<ds:schemaRef ds:uri="${namespace}"/>` : "";
  await archive.addText(`customXml/item${number}.xml`, xml);
  await archive.addText(
    `customXml/itemProps${number}.xml`,
    `${DECLARATION}<ds:datastoreItem ds:itemID="${id}" xmlns:ds="${DATASTORE}"><ds:schemaRefs>${schemas}</ds:schemaRefs></ds:datastoreItem>`,
  );
  await archive.addText(
    `customXml/_rels/item${number}.xml.rels`,
    relationshipsXml([["customXmlProps", `itemProps${number}.xml`]]),
  );
}
