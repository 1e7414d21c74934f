import { gradeOf } from "../../src/scfa/fit-grade";

test.each([
  ["good", 0.95, 0.06, 0.08],
  ["good", 0.9496, 0.0604, 0.05],
  ["acceptable", 0.94, 0.05, 0.05],
  ["acceptable", 0.9, 0.08, 0.1],
  ["mixed", 0.87, 0.06, 0.06],
  ["mixed", 0.96, 0.09, 0.04],
  ["poor", 0.8, 0.04, 0.05],
  ["poor", 0.89, 0.09, 0.05],
  ["poor", 0.97, 0.11, 0.03],
  [null, null, null, 0],
])("the fit is %s at CFI %s, RMSEA %s and SRMR %s", (grade, cfi, rmsea, srmr) => {
  expect(gradeOf({ cfi, rmsea, srmr })).toBe(grade);
});
