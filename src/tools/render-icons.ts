/** Renders assets/icon.svg at the sizes that the manifest names. Run after changing it: npx tsx src/tools/render-icons.ts */
import { Resvg } from "@resvg/resvg-js";
import { readFileSync, writeFileSync } from "node:fs";

const svg = readFileSync("assets/icon.svg");
for (const size of [16, 32, 64, 80, 128]) {
  const image = new Resvg(svg, { fitTo: { mode: "width", value: size }, font: { loadSystemFonts: false } });
  writeFileSync(`assets/icon-${size}.png`, image.render().asPng());
}
