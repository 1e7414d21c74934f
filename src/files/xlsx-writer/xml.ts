export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const PACKAGE = `${SCHEMAS}/package/2006`;
export const DRAWING = `${SCHEMAS}/drawingml/2006`;

/** A part that lists what another refers to. The link at index i has the id `rId${i + 1}`. */
export function relationshipsXml(links: readonly [type: string, target: string][]): string {
  const items = links.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`;
}

/** An element that Excel refuses when empty, with the count of its children. */
export const collection = (name: string, children: readonly string[]): string =>
  children.length === 0 ? "" : `<${name} count="${children.length}">${children.join("")}</${name}>`;

/** Numbers distinct values in the order met, as a workbook does with its strings and styles. */
export class Register {
  private readonly indices = new Map<string, number>();

  constructor(...initial: string[]) {
    initial.forEach((value) => this.indexOf(value));
  }

  indexOf(value: string): number {
    if (!this.indices.has(value)) this.indices.set(value, this.indices.size);
    return this.indices.get(value)!;
  }

  get values(): string[] {
    return [...this.indices.keys()];
  }
}
