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
    const parsed = contentOf(format, rootOf(xml.value));
    if ("content" in parsed) found.readable.push({ id: part.id, content: parsed.content });
    else found.problems.push(parsed.problem);
  }
  return found;
}

/** The records of one kind among the custom XML of a file, and a sentence for each that cannot be read. */
export function partsIn<T>(format: PartFormat<T>, parts: string[]): { readable: T[]; problems: string[] } {
  const roots = parts.map(rootOf).filter((root) => root.namespaceURI === format.namespace);
  const all = roots.map((root) => contentOf(format, root));
  return {
    readable: all.flatMap((parsed) => ("content" in parsed ? [parsed.content] : [])),
    problems: all.flatMap((parsed) => ("problem" in parsed ? [parsed.problem] : [])),
  };
}

const rootOf = (xml: string): Element => new DOMParser().parseFromString(xml, "application/xml").documentElement;

function contentOf<T>(format: PartFormat<T>, root: Element): { content: T } | { problem: string } {
  const unreadable = (why: string) => ({ problem: `${format.subject} ${why}` });
  const version = Number(root.getAttribute("version"));
  if (version > format.version) {
    return unreadable("was saved by a newer version of SCFA and is left untouched. Update the add-in to use it.");
  }
  const isKnown = root.localName === format.root && Number.isInteger(version) && version >= 1;
  const migrations = format.migrations?.slice(version - 1) ?? [];
  const content = isKnown ? migrations.reduce((older, migrate) => migrate(older), parseJson(root.textContent)) : null;
  return format.isValid(content) ? { content } : unreadable("is damaged and cannot be read. It is left untouched.");
}

function parseJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return null;
  }
}
