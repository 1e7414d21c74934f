/** `npm run deploy -- BASE_URL [--out FOLDER]` */
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { logErrorMessage } from "office-addin-cli";
import { PROJECT_FOLDER } from "./build-site";
import { deploy } from "./deployment";

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { out: { type: "string" } }, allowPositionals: true });
  if (positionals.length !== 1) throw new Error("Usage: npm run deploy -- https://example.org/scfa/ [--out FOLDER]");
  // npm runs scripts in the project's folder; INIT_CWD is where the user was.
  const folder = values.out ? resolve(process.env.INIT_CWD ?? "", values.out) : join(PROJECT_FOLDER, "dist/deploy");
  const baseUrl = await deploy(positionals[0], folder);
  console.log(`The site is in ${folder}`);
  console.log(`1. Copy everything in it to your host, so that ${baseUrl}index.html opens in a browser.`);
  console.log(`2. Give ${join(folder, "manifest.xml")} to Excel; docs/deployment.md has the steps.`);
}

main().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
