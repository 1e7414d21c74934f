/**
 * Makes the pictures of docs/images from synthetic surveys: `tsx test/browser/pane/pictures.ts`. It needs
 * ImageMagick's `convert`. SCFA_SITE names a build to use.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { buildSite } from "../../../src/tools/build-site";
import { survey as withScales } from "../formulas/formulas";
import { findBrowser } from "../support/find-browser";
import { openPage } from "../support/page";
import { serveFolder } from "../support/server";
import { analyse, button, change, changing, enter, press, showTable, unfold } from "./pane";
import { survey } from "./survey";

const scratch = mkdtempSync(join(tmpdir(), "scfa-pictures-"));
const site = process.env.SCFA_SITE ?? join(scratch, "site");
const WIDTH = 340;
let shots = 0;

/** The pane at some height, scrolled so that an element is at its top. */
async function shot(page, height, top = "body") {
  const path = join(scratch, `${shots++}.png`);
  await page.setViewportSize({ width: WIDTH, height });
  await page.evaluate(`document.activeElement.blur(); document.querySelector("${top}").scrollIntoView()`);
  await page.mouse.move(0, 0);
  await page.screenshot({ path });
  return path;
}

function sideBySide(name, paths) {
  const framed = ["-bordercolor", "#d1d1d1", "-border", "1", "-bordercolor", "#f0f0f0", "-border", "12", "+append"];
  execFileSync("convert", [
    ...paths,
    ...framed,
    "+dither",
    "-treedepth",
    "8",
    "-colors",
    "255",
    "-strip",
    join(__dirname, "../../../docs/images", name),
  ]);
}

async function takePictures(open) {
  const unknown = await open(survey({ labels: ["No way", "Not really", "So-so", "Pretty much", "Spot on"] }));
  await unknown.page.getByText("Put these answers in order").waitFor();
  const { page } = await open(survey());
  await page.getByText("Data check").waitFor();
  sideBySide("data-check.png", [await shot(page, 440), await shot(unknown.page, 440)]);

  await analyse(page);
  await button(page, "Dismiss").click();
  const first = await shot(page, 520);
  for (const [index, name] of ["Interest", "Planning", "Worry"].entries()) {
    await changing(page, () => enter(page, `Name of factor ${index + 1}`, name));
  }
  await press(page, "Replace sheets");
  await button(page, "Dismiss").click();
  sideBySide("result.png", [first, await shot(page, 520, ".loadings [aria-label=Planning]")]);
  const whole = await shot(page, 700);
  await showTable(page, "Reliability");
  const figure = await shot(page, 700, "#tables");

  const { page: scales } = await open(withScales());
  await analyse(scales);
  await button(scales, "Dismiss").click();
  const offer = await shot(scales, 610);
  await change(scales, "Test my scales");
  await press(scales, "Replace sheets");
  await button(scales, "Dismiss").click();
  await unfold(scales, "Validity");
  await unfold(scales, "Change the model");
  await scales.getByText("A search that knew nothing").waitFor();
  sideBySide("scales.png", [offer, await shot(scales, 610, "#validity")]);
  sideBySide("pane.png", [whole, figure, await shot(scales, 700, "#validity")]);
}

async function main() {
  if (!process.env.SCFA_SITE) await buildSite(site);
  const server = await serveFolder(site);
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ["--disable-gpu", "--disable-lcd-text"],
  });
  const open = (cells) =>
    openPage(browser, server.url, join(site, "functions.json"), { sheets: { Survey: cells }, deviceScaleFactor: 1.5 });
  await takePictures(open).finally(() => browser.close().then(() => server.close()));
}

main().finally(() => rmSync(scratch, { recursive: true }));
