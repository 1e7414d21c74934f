import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

export const PROJECT_FOLDER = join(__dirname, "../..");

/** Builds the production site, replacing whatever the folder holds. `baseUrl` is where the site will be served. */
export async function buildSite(folder: string, baseUrl?: string): Promise<void> {
  const webpack = [require.resolve("webpack/bin/webpack.js"), "--mode", "production", "--stats", "errors-only"];
  const target = ["--output-path", folder, ...(baseUrl ? ["--env", `baseUrl=${baseUrl}`] : [])];
  try {
    await promisify(execFile)(process.execPath, [...webpack, ...target], { cwd: PROJECT_FOLDER });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`The site could not be built.\n${stdout}${stderr}`);
  }
}
