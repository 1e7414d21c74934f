import { mainVariables } from "../scfa/structure";

/** A variable of a scale, with the key −1 if it is reversed and 1 if not. */
export interface KeyedVariable {
  variable: number;
  key: number;
}

/** `mainVariables`, with those that load negatively reversed. */
export const keyedScales = (loadings: readonly number[][]): KeyedVariable[][] =>
  mainVariables({ loadings }).map((members, factor) =>
    members.map((variable) => ({ variable, key: Math.sign(loadings[variable][factor]) })),
  );

/** A scale's items by name, and those of them that are reversed. */
export const scaleNames = (items: readonly KeyedVariable[], names: readonly string[]) => ({
  variables: items.map(({ variable }) => names[variable]),
  reversed: items.filter(({ key }) => key < 0).map(({ variable }) => names[variable]),
});

/** Each of `size` variables' key in a scale, and 0 for those outside it. */
export function keysOf(items: readonly KeyedVariable[], size: number): number[] {
  const keys = new Array<number>(size).fill(0);
  for (const { variable, key } of items) keys[variable] = key;
  return keys;
}
