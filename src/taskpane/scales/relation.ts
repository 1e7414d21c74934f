/** The user's scales beside a discovered solution, and the way from the one to the other. */
import type { Analysis } from "../../analyze";
import { scalesOf } from "../../input/codebook/scales";
import { agreementOf } from "../../scfa/agreement";
import type { NamedScale } from "../../scfa/key/types";
import type { Choices, Form } from "../analysis/form";

/** A key that was given; or the scales that the data show, if there are two and they hold most of the items. */
export function scalesIn(analysis: Analysis): NamedScale[] {
  const { key, variables } = analysis;
  if (key)
    return key.scales.map(({ name, variables: own }) => ({ name, members: own.map((one) => variables.indexOf(one)) }));
  const scales = scalesOf(analysis);
  const held = scales.flatMap(({ members }) => members).length;
  const areShown = scales.filter(({ members }) => members.length > 1).length > 1 && 2 * held > variables.length;
  return held > 2 && (areShown || scales.some(({ source }) => source === "user")) ? scales : [];
}

/** Such as "6 of your 8 scales came out as factors; EE and FC came out as one." Null for a model of the user's own. */
export function scalesLine(analysis: Analysis): string | null {
  const scales = analysis.model || analysis.factorCount === 0 ? [] : scalesIn(analysis);
  return scales.length > 0 ? agreementOf(scales, analysis.loadings, analysis.shortNames).summary : null;
}

type Side = Pick<Choices, "method" | "factors" | "level" | "changes">;

/** For each set of data, what was chosen on each side when it was left, so that switching back loses nothing. */
const left = new Map<string, { scales?: Side; found?: Side }>();

/** From the discovered factors to the user's scales, or back. */
export function switchSolution({ dataId, choices, set }: Form, to: "scales" | "found"): void {
  const { method, factors, level, changes } = choices;
  if ((method === "key") === (to === "scales")) return;
  const sides = { ...left.get(dataId), [to === "scales" ? "found" : "scales"]: { method, factors, level, changes } };
  left.set(dataId, sides);
  const fresh = {
    method: to === "scales" ? "key" : undefined,
    factors: undefined,
    level: undefined,
    changes: undefined,
  };
  set({ ...fresh, ...sides[to] });
}
