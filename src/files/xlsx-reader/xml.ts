import { SaxesParser } from "saxes";
import type { Part } from "./zip";

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function walk(part: Part | undefined, { open, close }: Visitor): void {
  if (!part) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open?.(localName(name), attributes);
  });
  parser.on("text", (piece) => (text += piece));
  parser.on("cdata", (piece) => (text += piece));
  parser.on("closetag", ({ name }) => close?.(localName(name), text));
  part.stream((piece) => parser.write(piece));
  parser.close();
}

/** Joins the runs of a rich text, leaving out the pronunciation guides that Japanese Excel stores with it. */
export class RichText {
  private runs: string[] = [];

  close(name: string, text: string): void {
    if (name === "t") this.runs.push(text);
    else if (name === "rPh") this.runs.pop();
  }

  take(): string {
    const text = this.runs.splice(0).join("");
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  }
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";
