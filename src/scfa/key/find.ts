/** The model that the settings ask for: the user's scales or a discovered solution, and then their changes. */
import { ScfaError } from "../../input/errors";
import { changeWords, type ChangeWords } from "../../input/options/item-lists";
import type { Dataset, Settings } from "../../input/types";
import { listedNames } from "../../input/wording";
import { combinations, dot, minBy, sum } from "../../stats/arrays";
import { leadingVector } from "../../stats/leading-vector";
import { submatrix } from "../../stats/square";
import { namesAfter } from "../agreement";
import { discover, type Discovery } from "../discover";
import type { Factoring } from "../factoring";
import { type Inverted, prepare } from "../model/data";
import { entriesAt, itemNamesOf, type LevelName, nameFactors } from "../names";
import { countOf, factorName, withSigns } from "../structure";
import { refuseKey } from "./columns";
import { afterEdit, type Draft, editMeant, labelsOf } from "./draft";
import { type Edit, isIdle } from "./edit";
import { fitPattern, indicatorsOf, patternOf } from "./fit-pattern";
import { amongVariables, givenScales, scalesForNames } from "./scales";

export const isOwnModel = ({ method, changes = [] }: Settings): boolean => method === "key" || changes.length > 0;

/** The level that a solution is at. The paper's procedure has only the fine one. */
export const levelOf = ({ method, level }: Settings): LevelName => (method === "paper" ? "fine" : level);

/** `discover`, or a stand-in that remembers its answers. */
export type Search = typeof discover;

/** One change as it was made. */
export interface Step {
  entry: string;
  words: ChangeWords;
  edit: Edit;
  before: Draft;
  after: Draft;
}

export interface History {
  draft: Draft;
  steps: Step[];
  /** The entries that had nothing to change. */
  lapsed: string[];
  /** Null under `method=key`. */
  discovery: Discovery | null;
}

interface Start {
  pattern: Factoring;
  names: string[];
  discovery: Discovery | null;
}

/** Each scale points the way of most of its items, with those that the key marks with a minus counted against it. */
function fromScales(dataset: Dataset, settings: Settings): Start {
  const { variables, correlations } = dataset;
  const given = givenScales(dataset, settings);
  const scales = amongVariables(given, variables);
  const twins = [...combinations(scales, 2)].find(([one, other]) => String(one.members) === String(other.members));
  if (twins) {
    refuseKey(`The scales ${listedNames(twins.map(({ name }) => name))} hold the same items. Give each its own.`);
  }
  const loadings = variables.map(() => scales.map(() => 0));
  scales.forEach(({ name, members }, f) => {
    const { reversed = [] } = given.find((scale) => scale.name === name)!;
    const vector = leadingVector(submatrix(correlations, members));
    const keys = members.map((i) => (reversed.includes(variables[i]) ? -1 : 1));
    const direction = Math.sign(dot(vector.map(Math.sign), keys) || dot(vector, keys) || vector[0]);
    const largest = Math.max(...vector.map(Math.abs));
    members.forEach((i, k) => (loadings[i][f] = (0.8 * direction * vector[k]) / largest || 0.1));
  });
  return { pattern: patternOf(loadings), names: scales.map(({ name }) => name), discovery: null };
}

function fromDiscovery(dataset: Dataset, settings: Settings, search: Search): Start {
  const discovery = search(dataset, settings);
  if (countOf(discovery) === 0) {
    throw new ScfaError("bad-change", "No factor was found, so there is nothing to change.", {
      remedies: [{ purpose: "undo the changes", options: {}, unset: ["changes"] }],
    });
  }
  const { whole, part, signs } = namesAfter(scalesForNames(dataset, settings), discovery.loadings);
  const pattern = { ...discovery, ...withSigns(discovery, signs) };
  return { pattern, names: whole.map((name, f) => name || part[f] || factorName(f)), discovery };
}

/** A fit fails where a factor is left with no variance, and that is likeliest of the one whose items share least. */
function unfitted({ pattern, names }: Start, { correlations }: Dataset): ScfaError {
  const shared = indicatorsOf(pattern).map((own) => {
    const sizes = Array.from(submatrix(correlations, own).values, Math.abs);
    return own.length < 2 ? 1 : (sum(sizes) - own.length) / (sizes.length - own.length);
  });
  const weakest = minBy(names, (name) => shared[names.indexOf(name)]);
  return new ScfaError(
    "key-unfitted",
    `The model has no estimates, because some scale's items have too little in common. Those of ${listedNames([weakest])} share least: leave them out, or put them with other scales.`,
    { facts: { factors: [weakest] } },
  );
}

/** What a draft's factors are called, with the user's own names. */
export function namingOf(draft: Draft, dataset: Dataset, settings: Settings) {
  const level = levelOf(settings);
  const entries = entriesAt(settings.names, level, level, itemNamesOf(dataset));
  return nameFactors(draft.model, dataset, entries, labelsOf(draft));
}

/** Fits the user's scales or what is discovered, and again after each of their changes. */
export function buildModel(data: Inverted, dataset: Dataset, settings: Settings, search: Search): History {
  const start = settings.method === "key" ? fromScales(dataset, settings) : fromDiscovery(dataset, settings, search);
  const model = fitPattern(data, start.pattern);
  if (!model) throw unfitted(start, dataset);
  const scaleNames = start.discovery ? [] : givenScales(dataset, settings).map(({ name }) => name);
  const steps: Step[] = [];
  const lapsed: string[] = [];
  let draft: Draft = { model, parts: start.names.map((name) => [name]) };
  for (const entry of settings.changes ?? []) {
    const words = changeWords(entry)!;
    const { factorNames } = namingOf(draft, dataset, settings);
    const edit = editMeant(words, draft, { dataset, factorNames, scaleNames });
    if (!edit || isIdle(draft.model, edit)) {
      lapsed.push(entry);
      continue;
    }
    const after = afterEdit(data, draft, edit);
    if (!after) {
      const statement = `The model has no estimates after change ${steps.length + lapsed.length + 1}, which leaves a factor with no variance. Undo it.`;
      throw new ScfaError("bad-change", statement, { facts: { entry } });
    }
    steps.push({ entry, words, edit, before: draft, after });
    draft = after;
  }
  return { draft, steps, lapsed, discovery: start.discovery };
}

/** The whole procedure again, as a resample or one part of a holdout needs it. */
export function findModel(dataset: Dataset, settings: Settings): Factoring {
  if (!isOwnModel(settings)) return discover(dataset, settings);
  return buildModel(prepare({ correlations: dataset.correlations }), dataset, settings, discover).draft.model;
}
