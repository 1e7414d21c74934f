import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { macInstaller, macUninstaller, windowsInstaller, windowsUninstaller } from "../../src/site/install/installers";
import { idForAddress, manifestFor } from "../../src/site/install/manifest";

/** Every character that means something to a shell, to cmd or to `replace`, and that an address may hold. */
const AWKWARD = "https://example.org/a&b/$HOME/$&/$(id);'x'/%PATH%25!x!^|(é)/";
const baseUrl = new URL(AWKWARD).href;
const id = idForAddress(baseUrl);
const development = readFileSync(join(__dirname, "../../manifest.xml"), "utf8");
const manifest = manifestFor(development, { id, baseUrl });

describe("the manifest for an address", () => {
  test("has an id that no release may change, since installed copies are known by it", () => {
    // Python: uuid.uuid5(uuid.NAMESPACE_URL, "https://example.org/scfa/")
    expect(idForAddress("https://example.org/scfa/")).toBe("91d4d1bc-fe9a-5d8e-bea1-4ae22f9e491a");
  });

  test("has one id however a browser escapes the path", () => {
    expect(idForAddress("https://example.org/%7eann%7C%c3%a9/")).toBe(idForAddress("https://example.org/~ann|%C3%A9/"));
  });

  test("differs from the development one in its id and addresses alone, whatever a checkout's line ends", () => {
    const unescaped = manifest.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const withoutId = (xml) => xml.replace(/<Id>.*|\r/g, "");
    expect(withoutId(unescaped.split(baseUrl).join("https://localhost:3000/"))).toBe(withoutId(development));
    expect(manifestFor(development.replace(/\r?\n/g, "\r\n"), { id, baseUrl })).toBe(manifest);
  });
});

test("the manifest asks for no custom-function runtime above 1.1, a check that Excel on the web has failed", () => {
  expect(development).toContain('<Set Name="CustomFunctionsRuntime" MinVersion="1.1"/>');
});

test("the site is published by actions that do not run on Node 20", () => {
  const workflow = readFileSync(join(__dirname, "../../.github/workflows/pages.yml"), "utf8");
  const version = (action) => Number(new RegExp(`actions/${action}@v(\\d+)`).exec(workflow)[1]);
  expect(version("configure-pages")).toBeGreaterThanOrEqual(6);
  expect(Math.min(version("upload-pages-artifact"), version("deploy-pages"))).toBeGreaterThanOrEqual(5);
});

describe("the install page", () => {
  const body = readFileSync(join(__dirname, "../../src/site/install/body.html"), "utf8").replace(/\s+/g, " ");
  const route = (id) => body.split("<details id=").find((part) => part.startsWith(`"${id}"`));

  test("has a way past Smart App Control, and the way without a script to which a failed installer points", () => {
    const [, title] = /See "(.*)" on the install page/.exec(windowsInstaller(manifest, id));
    expect(route("windows")).toMatch(/Smart App Control.*Unblock/);
    expect(route("windows").split(`<summary>${title}</summary>`)[1]).toMatch(/download="scfa.xml".*Shared Folder/);
  });

  test("says what sideloading needs: picking again on a Mac, a restart for the formulas, and clearing the cache", () => {
    expect(route("mac")).toMatch(/picked again each time.*clear Office's cache/);
    expect(route("windows")).toContain("clear Office's cache");
    expect(body).toMatch(/#NAME\?.*restart Excel/);
  });
});

describe("the Windows scripts", () => {
  const lines = windowsInstaller(manifest, id).split("\r\n");
  const skipped = Number(lines.join().match(/skip=(\d+)/)[1]);

  test("keep the address after the last command, in lines that the installer copies as they are", () => {
    expect(lines.slice(skipped).join("\n")).toBe(manifest);
    expect(lines.slice(0, skipped).join("\n")).toMatch(/\nexit \/b 1\n$/);
    expect(lines.slice(0, skipped).join() + windowsUninstaller(id)).not.toContain("example.org");
    // cmd reads in the console's code page, and `for /f` drops lines that are empty or start with a semicolon.
    expect(lines.slice(skipped, -1).filter((line) => !/^ *<[ -~]+$/.test(line))).toEqual([]);
  });
});

(process.platform === "win32" ? describe.skip : describe)("the Mac scripts, which need a Unix shell", () => {
  let home;
  beforeEach(() => (home = mkdtempSync(join(tmpdir(), "scfa home's $x "))));
  afterEach(() => rmSync(home, { recursive: true }));
  const wef = () => join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef");
  function run(script) {
    writeFileSync(join(home, "script.sh"), script);
    return spawnSync("sh", ["script.sh"], { cwd: home, env: { PATH: process.env.PATH, HOME: home }, encoding: "utf8" });
  }

  test("install the manifest byte for byte, and remove nothing but it, however often they run", () => {
    mkdirSync(join(wef(), ".."), { recursive: true });
    for (const script of [macInstaller("<earlier/>"), macInstaller(manifest)]) {
      expect(run(script)).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("is installed") });
    }
    expect(readFileSync(join(wef(), "scfa.xml"), "utf8")).toBe(manifest);

    writeFileSync(join(wef(), "another-add-in.xml"), "");
    expect(run(macUninstaller())).toMatchObject({ status: 0, stdout: expect.stringContaining("is removed") });
    expect(run(macUninstaller())).toMatchObject({ status: 0, stdout: expect.stringContaining("not installed") });
    expect(readdirSync(wef())).toEqual(["another-add-in.xml"]);
  });

  test("change nothing where Excel has never run, and say what to do", () => {
    expect(run(macInstaller(manifest))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Open Excel once"),
    });
    expect(readdirSync(home)).toEqual(["script.sh"]);
  });
});
