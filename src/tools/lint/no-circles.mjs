/**
 * An ESLint rule against circles of imports. Unlike the import plugins' no-cycle it counts type imports, `import()`
 * and `require` too, and it only scans each file for them, so the whole source takes a fraction of a second.
 */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const ENDINGS = [".ts", ".tsx", "/index.ts"];

/** The source files that a file's text imports, each with the place of its name in the text. */
function importsIn(file, text) {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith(".")) return [];
    const target = ENDINGS.map((ending) => resolve(dirname(file), fileName + ending)).find(existsSync);
    return target ? { target, pos } : [];
  });
}

/** By file, with the time of its last change, as an editor keeps the rule loaded. */
const scanned = new Map();

function targetsOf(file) {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (scanned.get(file)?.changed !== changed) {
    scanned.set(file, { changed, targets: importsIn(file, readFileSync(file, "utf8")).map(({ target }) => target) });
  }
  return scanned.get(file).targets;
}

/** The shortest way of imports from one of some files to `goal`, or undefined. */
function shortestWay(starts, goal) {
  const ways = new Map(starts.map((start) => [start, [start]]));
  for (const [file, way] of ways) {
    if (file === goal) return way;
    for (const next of targetsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
}

export const noCircles = {
  meta: { type: "problem", schema: [], messages: { circle: "This import closes a circle: {{way}}." } },
  create: ({ filename, cwd, sourceCode, report }) => ({
    Program() {
      const imports = importsIn(filename, sourceCode.text);
      const targets = imports.map(({ target }) => target);
      const way = shortestWay(targets, filename);
      if (!way) return;
      report({
        loc: sourceCode.getLocFromIndex(imports[targets.indexOf(way[0])].pos),
        messageId: "circle",
        data: { way: way.map((file) => relative(cwd, file)).join(" → ") },
      });
    },
  }),
};
