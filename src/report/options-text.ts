import type { Analysis } from "../analyze";
import { formatOptions } from "../input/options/format";
import { resolveOptions } from "../input/options/options";
import type { Settings } from "../input/types";

/** The options as a formula takes them: those that shape every result, and any other that is not at its default. */
export function optionsText({ settings, kind }: Analysis): string {
  const defaults = resolveOptions({ method: settings.method });
  const always = ["method", "alpha", ...(kind === "cases" ? ["missing", "correlation"] : [])];
  if (settings.adequacy || settings.holdout || settings.bootstrap > 0) always.push("seed");
  const isSet = (name: string, value: unknown): boolean =>
    always.includes(name) || JSON.stringify(value) !== JSON.stringify(defaults[name as keyof Settings]);
  const applies = (name: string): boolean => name !== "missing" || kind === "cases";
  const set = Object.entries(settings).filter(([name, value]) => applies(name) && isSet(name, value));
  return formatOptions(Object.fromEntries(set));
}
