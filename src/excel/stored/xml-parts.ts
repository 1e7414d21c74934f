/** A kind of record kept in the workbook as a custom XML part: `<root xmlns version>` around JSON. */
export interface PartFormat<T> {
  /** The same for every version, so that an older add-in finds a newer part and can say so. */
  namespace: string;
  root: string;
  version: number;
  /** For messages, such as "An embedded analysis". */
  subject: string;
  isValid: (content: unknown) => content is T;
  /** For each earlier version from 1 up, turns its content into that of the next. Gives null for damaged content. */
  migrations?: ((content: unknown) => unknown)[];
}

export interface Parts<T> {
  /** Each with the id of its part. */
  readable: { id: string; content: T }[];
  /** A sentence for each part that is damaged or too new. Such parts are never changed. */
  problems: string[];
}

export function toXml<T>({ root, namespace, version }: PartFormat<T>, content: T): string {
  // Escaped inside JSON's strings, these characters never reach the XML, which gives them meaning or forbids them.
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(content).replace(/[<>&\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escape);
  return `<${root} xmlns="${namespace}" version="${version}">${json}</${root}>`;
}

export async function readParts<T>(context: Excel.RequestContext, format: PartFormat<T>): Promise<Parts<T>> {
  const parts = context.workbook.customXmlParts.getByNamespace(format.namespace).load("items/id");
  await context.sync();
  const found: Parts<T> = { readable: [], problems: [] };
  for (const part of parts.items) {
    // One request a part, since together they may pass the payload cap.
    const xml = part.getXml();
    await context.sync();
    const parsed = fromXml(format, xml.value);
    if ("content" in parsed) found.readable.push({ id: part.id, content: parsed.content });
    else found.problems.push(`${format.subject} ${parsed.problem}`);
  }
  return found;
}

/** The readable records of one kind among the custom XML of a file. */
export const partsIn = <T>(format: PartFormat<T>, parts: string[]): T[] =>
  parts.map((xml) => fromXml(format, xml)).flatMap((parsed) => ("content" in parsed ? [parsed.content] : []));

function fromXml<T>(format: PartFormat<T>, xml: string): { content: T } | { problem: string } {
  const root = new DOMParser().parseFromString(xml, "application/xml").documentElement;
  const version = Number(root.getAttribute("version"));
  if (version > format.version) {
    return { problem: "was saved by a newer version of SCFA and is left untouched. Update the add-in to use it." };
  }
  const isKnown = root.localName === format.root && Number.isInteger(version) && version >= 1;
  const migrations = format.migrations?.slice(version - 1) ?? [];
  const content = isKnown ? migrations.reduce((older, migrate) => migrate(older), parseJson(root.textContent)) : null;
  return format.isValid(content) ? { content } : { problem: "is damaged and cannot be read. It is left untouched." };
}

function parseJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return null;
  }
}
