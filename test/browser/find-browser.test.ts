import { delimiter, join } from "node:path";
import { findBrowser } from "./support/find-browser";

const find = (platform, env, installed) => findBrowser({ platform, env }, (path) => installed.includes(path));

test.each([
  ["win32", { "PROGRAMFILES(X86)": "Programs" }, join("Programs", "Microsoft/Edge/Application/msedge.exe")],
  ["win32", { LOCALAPPDATA: "Local" }, join("Local", "Google/Chrome/Application/chrome.exe")],
  ["darwin", {}, join("/Applications", "Google Chrome.app/Contents/MacOS/Google Chrome")],
  ["linux", { PATH: ["bin", "snap"].join(delimiter) }, join("snap", "chromium")],
])("on %s with %j the tests find %s, and nothing where it is not installed", (platform, env, path) => {
  expect([find(platform, env, [path]), find(platform, env, [])]).toEqual([path, undefined]);
});

test("CHROME_PATH is the only place looked at when it is set", () => {
  const env = { PATH: "bin", CHROME_PATH: "mine" };
  const usual = join("bin", "chromium");
  expect([find("linux", env, ["mine", usual]), find("linux", env, [usual])]).toEqual(["mine", undefined]);
});
