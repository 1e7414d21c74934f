import type { Dataset, Settings } from "../input/types";
import { counted, oneLine } from "../input/wording";
import { range } from "../stats/arrays";
import { invert } from "../stats/cholesky";
import { UNIQUENESS_FLOOR } from "../scfa/constants";
import { factorName, factorsOf } from "../scfa/structure";
import type { ResponseStyle, Solution } from "../scfa/types";
import { latentNames, safeNames } from "./safe-names";
import type { Syntax } from "./types";

const LINE_LENGTH = 96;

/** Items joined over as many lines as they need. Each line but the last ends in the separator, so that R reads on. */
function wrapped(items: readonly string[], separator: string, indent: string): string {
  const lines = [items[0]];
  for (const item of items.slice(1)) {
    const line = `${lines.pop()}${separator}`;
    lines.push(...(line.length + item.length < LINE_LENGTH ? [`${line} ${item}`] : [line, indent + item]));
  }
  return lines.join("\n");
}

/** The lines that define one factor. */
function measurement({ loadings, factorCorrelations }: Solution, factor: number, name: string, names: string[]) {
  const indicators = range(loadings.length).filter((i) => loadings[i][factor] !== 0);
  const terms = indicators.map((i) => `start(${loadings[i][factor].toFixed(2)})*${names[i]}`);
  const undetermined = indicators.length === 2 && factorsOf(factorCorrelations[factor]).length === 1;
  if (!undetermined) return [formula(`${name} =~`, terms)];
  const [first, second] = indicators;
  const sign = loadings[first][factor] * loadings[second][factor] < 0 ? "-" : "";
  return [
    "# Only the product of the next two loadings is determined, so they are held equal in size.",
    `${name} =~ ${terms.join(" + ")} + ${name}_a*${names[first]} + ${name}_b*${names[second]}`,
    `${name}_a == ${sign}${name}_b`,
  ];
}

/** One line of the model, over as many as it needs. */
const formula = (left: string, [first, ...terms]: readonly string[]): string =>
  wrapped([`${left} ${first}`, ...terms], " +", "    ");

/** One more factor, apart from the others, whose loadings are all 1 or −1 and whose variance is free. */
function styleLines({ loadings }: ResponseStyle, name: string, factors: string[], names: string[]): string[] {
  const terms = loadings.flatMap((loading, i) => (loading === 0 ? [] : `${Math.sign(loading)}*${names[i]}`));
  const variance = Math.max(...loadings.map((loading) => loading ** 2)).toFixed(3);
  return [
    formula(`${name} =~`, terms),
    formula(`${name} ~~`, [`NA*${name}`, `start(${variance})*${name}`, ...factors.map((factor) => `0*${factor}`)]),
  ];
}

/** The unique variances that ended on the fit's lower bound. Without it lavaan goes below 0, and may never converge. */
function boundLines({ uniquenesses, style }: Solution, { correlations }: Dataset, names: string[]): string[] {
  const { size, values: inverse } = invert(correlations)!;
  return names.flatMap((name, i) => {
    const bound = UNIQUENESS_FLOOR / inverse[i * size + i];
    const own = uniquenesses[i] - (style?.loadings[i] ?? 0) ** 2;
    return own < 2 * bound ? `${name} ~~ lower(${bound.toFixed(8)})*${name}` : [];
  });
}

function modelSyntax(solution: Solution, names: string[], latent: string[]): string {
  const [factors, style] = [latent.slice(0, -1), latent.at(-1)!];
  const uncorrelated = factors.flatMap((name, f) => {
    const others = factors
      .filter((_, g) => g > f && solution.factorCorrelations[f][g] === 0)
      .map((other) => `0*${other}`);
    return others.length === 0 ? [] : formula(`${name} ~~`, others);
  });
  const overlaps = solution.overlaps.map(({ indices: [first, second] }) => `${names[first]} ~~ ${names[second]}`);
  // Naming a variable's own variance would free it, which leaves the model of an ordered variable unidentified.
  const isUnloaded = solution.loadings.map((row) => factorsOf(row).length === 0);
  const unloaded = names.flatMap((name, i) =>
    isUnloaded[i] && (i > 0 || !isUnloaded[1]) ? `${name} ~~ 0*${names[i === 0 ? 1 : 0]}` : [],
  );
  const section = (comment: string, lines: string[]): string[] => (lines.length > 0 ? [comment, ...lines] : []);
  return [
    ...factors.flatMap((name, factor) => measurement(solution, factor, name, names)),
    ...section("# Factor correlations fixed at zero", uncorrelated),
    ...section("# Overlapping items", overlaps),
    ...section("# Response style", solution.style ? styleLines(solution.style, style, factors, names) : []),
    ...section("# Variables on no factor", unloaded),
  ].join("\n");
}

/** The lines that fit the model, which is `fitted` in R, to the correlations, and say how to fit it to cases. */
function fittingLines({ n, correlation, fit }: Solution, fitted: string): string[] {
  const toMatrix = `fit <- cfa(${fitted}, sample.cov = correlations, sample.nobs = ${n}, std.lv = TRUE, likelihood = 'wishart')`;
  if (fit.test !== "wlsmv") {
    return [
      "# To test the model on new cases, give data = instead of sample.cov and sample.nobs.",
      toMatrix,
      "summary(fit, fit.measures = TRUE, standardized = TRUE)",
    ];
  }
  const estimator =
    correlation === "polychoric" ? "ordered = TRUE, missing = 'pairwise'" : "estimator = 'MLR', missing = 'fiml'";
  return [
    "# These correlations give the estimates, but no valid test or standard errors. Those need the cases:",
    `# summary(cfa(model, data = cases, ${estimator}, std.lv = TRUE), fit.measures = TRUE)`,
    toMatrix,
    "print(standardizedSolution(fit, se = FALSE))",
  ];
}

/** The model for lavaan, in a script that also holds the correlations and so needs no data file. */
export function lavaanSyntax(solution: Solution, dataset: Dataset, { level }: Settings): Syntax {
  const { variables, correlations, factorNames } = solution;
  // Scripts at the fine level keep the names and lines that programs rely on.
  const isMain = level === "main";
  const names = safeNames(variables, isMain ? dataset.reading.shortNames : variables);
  const latent = latentNames([...factorNames, solution.style?.kind ?? "style"], names);
  const bounds = solution.method === "refined" && isMain ? boundLines(solution, dataset, names) : [];
  const model = modelSyntax(solution, names, latent);
  const standsFor = (safe: string, name: string): string[] =>
    safe === name ? [] : [`# ${safe} stands for ${oneLine(name).slice(0, 200)}`];
  const renamed = [
    ...variables.flatMap((name, i) => standsFor(names[i], name)),
    ...factorNames.flatMap((name, f) => (name === factorName(f) ? [] : standsFor(latent[f], name))),
  ];
  const vector = (items: string[]): string => `c(\n  ${wrapped(items, ",", "  ")}\n)`;
  const lowerTriangle = correlations.flatMap((row, i) => row.slice(0, i + 1).map((r) => String(Number(r.toFixed(8)))));
  const script = [
    "library(lavaan)",
    ...renamed,
    `model <- '\n${model.replace(/^/gm, "  ")}\n'`,
    ...(bounds.length > 0
      ? [
          "# Unique variances kept above 0 (Heywood cases). Ordered variables take no such bounds.",
          `bounds <- '\n  ${bounds.join("\n  ")}\n'`,
        ]
      : []),
    `variables <- ${vector(names.map((name) => `'${name}'`))}`,
    `lower <- ${vector(lowerTriangle)}`,
    "correlations <- getCov(lower, names = variables)",
    ...(solution.method === "paper"
      ? ["# lavaan estimates by maximum likelihood, so its figures differ from those of the paper's method."]
      : []),
    ...fittingLines(solution, bounds.length > 0 ? "c(model, bounds)" : "model"),
  ].join("\n");
  const message = `The lavaan syntax respells ${counted(renamed.length, "name")} that R would refuse; its comments list them.`;
  return { names, model, script, notes: renamed.length > 0 ? [{ code: "syntax-renamed", message }] : [] };
}
