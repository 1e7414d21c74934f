import { partsBeside } from "../input/options/study-options";
import type { Settings } from "../input/types";

/** The options that cannot change the solution. */
export const besideSolution = ({ method, names }: Settings) =>
  [...partsBeside(method, names), "labels", "rotation", "seed"] as const;
