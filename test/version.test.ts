import { version } from "../package.json";
import { VERSION } from "../src";

test("the version that reports record is the package's", () => {
  expect(VERSION).toBe(version);
});
