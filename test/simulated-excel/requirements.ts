import { readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(__dirname, "../..");

/** The requirement sets of manifest.xml, such as `{ ExcelApi: "1.12" }`. */
export function declaredSets() {
  const sets = readFileSync(join(root, "manifest.xml"), "utf8").matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g);
  return Object.fromEntries([...sets].map(([, name, version]) => [name, version]));
}

let introduced;

/** The minor version of ExcelApi that brought a member such as "Range.values", as Microsoft's type file states it. */
export function introducedIn(member) {
  introduced ??= readTypeFile();
  return introduced.get(member) ?? Infinity;
}

function readTypeFile() {
  const types = readFileSync(join(root, "node_modules/@types/office-js/index.d.ts"), "utf8");
  const excel = types.slice(types.indexOf("Begin Excel APIs"), types.indexOf("End Excel APIs"));
  const versions = new Map();
  let [owner, version] = ["", Infinity];
  for (const line of excel.split("\n")) {
    const set = /\[Api set: (?:ExcelApi 1\.(\d+))?/.exec(line);
    const name = /^ {8}(?:readonly )?(\w+)[(:?]/.exec(line)?.[1];
    owner = /^ {4}(?:class|interface) (\w+)/.exec(line)?.[1] ?? owner;
    if (set) version = Number(set[1] ?? Infinity);
    else if (name && !versions.has(`${owner}.${name}`)) versions.set(`${owner}.${name}`, version);
  }
  return versions;
}
