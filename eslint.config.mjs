import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import globals from "globals";
import tseslint from "typescript-eslint";
import { noCircles } from "./src/tools/lint/no-circles.mjs";

/** Each folder of src/ with the folders it may import from: cells → dataset → solution → report → a host. */
const core = ["stats", "input", "scfa", "study", "report"];
const layers = {
  stats: [],
  input: ["stats"],
  scfa: ["stats", "input"],
  study: ["stats", "input", "scfa"],
  report: ["stats", "input", "scfa", "study"],
  files: core,
  worker: [...core, "files"],
  excel: core,
  functions: [...core, "worker", "excel"],
  taskpane: [...core, "files", "worker", "excel", "functions", "site"],
  site: ["report", "worker", "functions"],
  cli: [...core, "files"],
  tools: [...core, "files", "functions", "site", "cli"],
};
const hostGlobals = ["Office", "Excel", "CustomFunctions", "window", "document", "self", "process", "Buffer"];

/** Of site/, the running page needs only its links and what the offline file changes. The rest is for the build. */
const SITE_BUILD = {
  regex: "/site/(?!(links|offline)$)",
  message: "Of site/, only links and offline are for the page.",
};

/** `toSource` matches the way from those files to src/. */
function rulesFor(name, files, allowed, toSource) {
  const barred = Object.keys(layers).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    { regex: `^${toSource}(${barred.join("|")})(/|$)`, message: `${name} may import only: ${allowed.join(", ")}.` },
  ];
  if (allowed.includes("site") && name !== "tools") patterns.push(SITE_BUILD);
  const hostFree = core.includes(name) || name === "analyze.ts";
  if (hostFree) patterns.push({ regex: "^node:", message: `${name} also runs in the browser.` });
  return {
    files: [files],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(hostFree ? hostGlobals : [])],
    },
  };
}

export default tseslint.config(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "max-lines": ["error", 350],
      "local/no-circles": "error",
    },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: { "office-addins/no-empty-load": "error", "office-addins/no-navigational-load": "error" },
  },
  Object.entries(layers).map(([layer, allowed]) => rulesFor(layer, `src/${layer}/**`, allowed, "(\\.\\./)+")),
  rulesFor("analyze.ts", "src/analyze.ts", ["stats", "input", "scfa", "study"], "\\./"),
);
