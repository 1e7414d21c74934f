import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { escapeXml } from "../report/text";
import { buildSite, PROJECT_FOLDER } from "./build-site";
import { DEVELOPMENT_URL } from "./desktop-excel";

const EXAMPLE = "such as https://example.org/scfa/";

/** The address of the folder that will hold the site, ending in a slash. */
export function checkBaseUrl(text: string): string {
  if (!URL.canParse(text)) throw new Error(`"${text}" is not an address. Give a whole one, ${EXAMPLE}`);
  const url = new URL(text);
  if (url.protocol !== "https:") throw new Error(`Excel loads add-ins over HTTPS only. Give an address ${EXAMPLE}`);
  if (url.username || url.password || url.search || url.hash || /\.html?$/i.test(url.pathname)) {
    throw new Error(`Give the address of a folder, with no password, page name, ? or #, ${EXAMPLE}`);
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

const SITE_FILE =
  /^(assets|_headers|manifest\.xml|(functions|staticwebapp\.config)\.json|(index|help)\.html|[\w.-]+\.(js|css)(\.map|\.LICENSE\.txt)?)$/;

/** A build empties its folder, so it may be given only a new one, or one that holds an earlier build and nothing else. */
function checkFolder(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const stranger = names.find((name) => !names.includes("functions.json") || !SITE_FILE.test(name));
  if (stranger) throw new Error(`${folder} holds "${stranger}", which would be lost. Choose a new or empty folder.`);
}

/**
 * Settings for the hosts that read them from the site. Excel on the web needs CORS for functions.json, and a worker
 * takes its security policy from a header, not from the page.
 */
function writeHeaders(folder: string): void {
  const page = readFileSync(join(folder, "index.html"), "utf8");
  const headers = {
    "Access-Control-Allow-Origin": "*",
    "Content-Security-Policy": page.match(/content="(default-src[^"]+)"/)![1],
  };
  const lines = Object.entries(headers).map(([name, value]) => `  ${name}: ${value}\n`);
  writeFileSync(join(folder, "_headers"), `/*\n${lines.join("")}`);
  writeFileSync(join(folder, "staticwebapp.config.json"), JSON.stringify({ globalHeaders: headers }, null, 2));
}

/** Builds the site into a folder, with a manifest that points at `address`. Gives that address in full. */
export async function deploy(address: string, folder: string): Promise<string> {
  const baseUrl = checkBaseUrl(address);
  checkFolder(folder);
  await buildSite(folder, baseUrl);
  const manifest = readFileSync(join(PROJECT_FOLDER, "manifest.xml"), "utf8");
  writeFileSync(join(folder, "manifest.xml"), manifest.split(DEVELOPMENT_URL).join(escapeXml(baseUrl)));
  writeHeaders(folder);
  return baseUrl;
}
