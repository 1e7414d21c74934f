import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { getPackageJsonScript } from "office-addin-cli";
import { PROJECT_FOLDER } from "./build-site";

/** Where manifest.xml expects the development server. */
export const DEVELOPMENT_URL = "https://localhost:3000/";

export function hasDesktopExcel(): boolean {
  if (process.platform === "win32") return spawnSync("reg", ["query", "HKCR\\Excel.Application\\CurVer"]).status === 0;
  const folders = process.platform === "darwin" ? ["/Applications", join(homedir(), "Applications")] : [];
  return folders.some((folder) => existsSync(join(folder, "Microsoft Excel.app")));
}

/** Starts the development server and opens Excel with the add-in. `npm stop` undoes both. */
export async function sideload(): Promise<void> {
  // Loaded only here, since it takes seconds.
  const { AppType, startDebugging } = await import("office-addin-debugging");
  const { OfficeApp } = await import("office-addin-manifest");
  await startDebugging(join(PROJECT_FOLDER, "manifest.xml"), {
    appType: AppType.Desktop,
    app: OfficeApp.Excel,
    devServerCommandLine: (await getPackageJsonScript("dev-server")) ?? "npm run dev-server",
    devServerPort: Number(new URL(DEVELOPMENT_URL).port),
    enableDebugging: false,
  });
}
