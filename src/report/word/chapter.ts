/** The measurement model in a paper's words: how its validity was assessed, and what came of it. */
import type { Analysis } from "../../analyze";
import { formatCount, listed } from "../../input/wording";
import { singlesOf } from "../../scfa/key/fit-pattern";
import { mainFactor } from "../../scfa/structure";
import { range } from "../../stats/arrays";
import { bounded, fixed, percent, probability } from "../../stats/notation";
import { asPrinted, fallsShort, goesPast, VALIDITY_LIMITS as LIMITS } from "../../study/validity/limits";
import type { ScalePair, Validity } from "../../study/validity/types";
import { type ApaTable, toApa } from "../apa/apa-table";
import { modelBased, ordinal } from "../ordinal";
import { type Column, listTable } from "../tables/grids";
import { type Table, withoutBlankColumns } from "../tables/table";
import {
  fornellLarckerTable,
  htmtTable,
  isJudged,
  measurementTable,
  PAIR_VERDICTS,
  pairName,
} from "../tables/validity";
import { columnCount } from "../text";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { cite } from "./references";
import { capitalized, itemNoun, known, named, nameList, namesOrCount, several, spelled } from "./words";

/** To three places, as in the tables. */
const figure = (value: number): string => bounded(value, 3);

function span(values: readonly (number | null)[]): string {
  const [low, high] = [Math.min(...known(values)), Math.max(...known(values))].map(figure);
  return low === high ? `was ${low}` : `ranged from ${low} to ${high}`;
}

const intervalSentence = ({ kind, settings }: Analysis, { resamples, lots }: Validity): string =>
  `Its intervals came from ${formatCount(resamples)} ${kind === "cases" ? "" : "parametric "}bootstrap resamples` +
  `${lots ? ` of ${lots} random groups of cases` : ""} (seed ${settings.seed}).`;

export function validityMethod(analysis: Analysis): Block[] {
  const { validity, discovery, factorCount, fit } = analysis;
  const isAssessed = validity && factorCount > 0;
  const singles =
    isAssessed && analysis.model
      ? singlesOf(analysis).flatMap((item, f) => (item === null ? [] : analysis.factorNames[f]))
      : [];
  return [
    ...paragraph(
      isAssessed && [
        `Convergent validity was assessed by the standardised loadings, against a limit of ${bounded(LIMITS.loading.least)}, ` +
          `by composite reliability (CR), against ${bounded(LIMITS.compositeReliability.least)} (${cite("hair")}), and by the ` +
          `average variance extracted (AVE), against ${bounded(LIMITS.ave.least)} (${cite("fornellLarcker")}).`,
      ],
      isAssessed &&
        singles.length > 0 &&
        `${capitalized(nameList(singles))} had one ${itemNoun(analysis)}${singles.length > 1 ? " each" : ""}, which was taken to be free of error, and so had no CR, AVE or HTMT.`,
      isAssessed && ordinal(analysis) && "Being based on polychoric correlations, CR and AVE were ordinal.",
      isAssessed &&
        factorCount > 1 && [
          "Discriminant validity was assessed by Fornell and Larcker's criterion, that the square root of a factor's AVE " +
            "exceeds its correlation with every other factor, and by the heterotrait-monotrait ratio of correlations " +
            `(HTMT), against a limit of ${bounded(LIMITS.htmt.most)} (${cite("htmt")}).`,
          ...(validity.resamples > 0 ? [intervalSentence(analysis, validity)] : []),
          "We regarded two factors as indistinguishable if the 95% interval of their correlation reached 1" +
            `${fit.scaled ? "" : ", or if a model that joined them did not fit significantly worse"}.`,
        ],
    ),
    ...paragraph(
      discovery &&
        `As an independent check, we ran signal cancellation factor analysis (${cite("scfa")}, a preprint) on the same ` +
          `${discovery.correlation === analysis.correlation ? "correlations" : "cases"}, in this software's default form` +
          `${discovery.correlation === analysis.correlation ? "" : `, which took ${discovery.correlation} correlations`}. ` +
          "That exploratory method finds the number of factors and a " +
          `pattern of loadings without knowledge of the scales, or of the ${itemNoun(analysis)}s' names or order.`,
    ),
  ];
}

function loadingSentences(analysis: Analysis, validity: Validity): Sentences[] {
  const { loadings, shortNames } = analysis;
  const noun = itemNoun(analysis);
  const main = loadings.flatMap((row, i) => {
    const f = mainFactor(row);
    return f === null || validity.ave[f] === null
      ? []
      : { name: shortNames[i], loading: row[f], p: validity.loadingPValues[i][f] };
  });
  if (main.length === 0) return [];
  const namesOf = (some: typeof main): string =>
    namesOrCount(
      some.map(({ name }) => name),
      noun,
    );
  const tested = main.filter(({ p }) => p !== null);
  const doubtful = tested.filter(({ p }) => p! >= 0.05);
  const low = main.filter(({ loading }) => fallsShort(Math.abs(loading), LIMITS.loading));
  const lowest = low.find(({ loading }) => low.every((other) => Math.abs(other.loading) >= Math.abs(loading)));
  const negative = main.filter(({ loading }) => loading < 0);
  const level = tested.every(({ p }) => p! < 0.001) ? "p < .001" : "p < .05";
  const which = analysis.roles.includes("multifactorial") ? "main loading" : "loading";
  return [
    tested.length > 0 &&
      (doubtful.length === 0
        ? `Every ${which}${tested.length < main.length ? " that was estimated" : ""} was significant (${level}).`
        : `The ${which} was not significant for ${namesOf(doubtful)}.`),
    lowest
      ? `The ${which} fell short of ${bounded(LIMITS.loading.least)} for ${namesOf(low)}` +
        `${low.length > 1 ? `, and was weakest for ${named(lowest.name)}` : ""} (${figure(lowest.loading)}).`
      : `Every ${which} reached ${bounded(LIMITS.loading.least)}.`,
    negative.length > 0 && `Negative loadings (${namesOf(negative)}) were reversed for alpha and CR.`,
  ];
}

function convergent(analysis: Analysis, validity: Validity, label: string): Block[] {
  const { factorNames } = analysis;
  const [reliability, ave] = ["CR", "AVE"].map((name) => modelBased(analysis, name));
  const opening = `${label} gives the loadings, with each scale's alpha, CR and AVE.`;
  if (!isJudged(analysis))
    return paragraph(opening, "Because the model was inadmissible, we did not hold them against the limits.");
  const failing = (values: (number | null)[], limit: { least: number }): number[] =>
    range(values.length).filter((f) => fallsShort(values[f], limit));
  function against(name: string, values: (number | null)[], limit: { least: number }): Sentences {
    if (known(values).length === 0) return null;
    const short = failing(values, limit).map((f) => `${named(factorNames[f])} (${figure(values[f]!)})`);
    const all = known(values).length > 1 ? " for every scale" : "";
    const outcome =
      short.length > 0
        ? `fell short of ${bounded(limit.least)} for ${listed(short, Infinity)}`
        : `reached ${bounded(limit.least)}${all}`;
    return `${capitalized(name)} ${span(values)}, and ${outcome}.`;
  }
  const assessed = factorNames.filter((_, f) => validity.ave[f] !== null);
  const singles = factorNames.filter((name) => !assessed.includes(name));
  const failed = [
    ...failing(validity.compositeReliability, LIMITS.compositeReliability),
    ...failing(validity.ave, LIMITS.ave),
  ];
  const passed = assessed.filter((name) => !failed.includes(factorNames.indexOf(name)));
  const extent =
    passed.length === assessed.length
      ? `supported${assessed.length > 1 ? " for every scale" : ""}`
      : passed.length === 0
        ? "not established"
        : `supported for ${spelled(passed.length)} of the ${several(assessed.length, "scale")}`;
  return paragraph(
    opening,
    ...loadingSentences(analysis, validity),
    against(reliability, validity.compositeReliability, LIMITS.compositeReliability),
    against(ave, validity.ave, LIMITS.ave),
    singles.length > 0 &&
      `Neither CR nor AVE was defined for ${nameList(singles)}, for want of a second ${itemNoun(analysis)}.`,
    assessed.length > 0 && `By CR and AVE, convergent validity was thus ${extent}.`,
    passed.length > 0 &&
      analysis.verdict.grade === "poor" &&
      "Both rest on the model, however, and its poor fit makes them uncertain.",
  );
}

/** A longer name, such as a grid's question, would push a table's last columns onto a second table. */
const LONGEST_BESIDE = 12;

/** Long names of scales stand over their items, and short ones beside them. */
function scaleByScale(table: Table): ApaTable {
  const apa = toApa(table);
  const header = apa.header.map((one) => (one === "Alpha" ? "α" : one));
  if (apa.rows.every(([name]) => columnCount(name) <= LONGEST_BESIDE)) return { ...apa, header };
  const rows = apa.rows.flatMap(([name, ...cells]) => (name ? [[name], cells] : [cells]));
  return { ...apa, header: header.slice(1), numeric: apa.numeric.slice(1), rows };
}

/** A square table whose columns go by numbers where the names are long. */
function numbered(table: Table): ApaTable {
  const apa = toApa(table);
  const isLong = apa.header.slice(1).some((name) => columnCount(name) > 6);
  const rows = apa.rows.map(([name, ...cells], f) => [
    isLong ? `${f + 1}. ${name}` : name,
    ...cells.map((cell, g) => (f === g ? cell || "—" : cell)),
  ]);
  return { ...apa, header: apa.header.map((name, column) => (isLong && column > 0 ? String(column) : name)), rows };
}

/** So many of the closest pairs are shown though nothing is wrong with them. */
const FEWEST_PAIRS = 3;

function closestPairs(analysis: Analysis, { pairs, htmt, htmtInterval, correlationInterval }: Validity): ApaTable {
  const shown = pairs.filter(({ verdict }, rank) => verdict !== "apart" || rank < FEWEST_PAIRS);
  const ends =
    ({ lower, upper }: Validity["htmtInterval"]) =>
    (pair: ScalePair) => {
      const both = known([lower, upper].map((grid) => grid[pair.factors[0]][pair.factors[1]]));
      return both.length === 2 ? `[${both.map(figure).join(", ")}]` : null;
    };
  const columns: Column<ScalePair>[] = [
    ["Pair", "text", (pair) => pairName(analysis, pair)],
    ["r", "index", ({ factors: [f, g] }) => analysis.factorCorrelations[f][g]],
    ["95% CI", "text", ends(correlationInterval)],
    ["HTMT", "index", ({ factors: [f, g] }) => htmt[f][g]],
    ["95% CI", "text", ends(htmtInterval)],
    ["Distinguished", "text", ({ verdict }) => PAIR_VERDICTS[verdict]],
  ];
  const caption = "The limits are the customary one of HTMT and the Fornell-Larcker criterion.";
  const title =
    shown.length < pairs.length ? "The most closely related factors" : "Factor correlations with their intervals";
  return toApa(
    withoutBlankColumns(
      listTable(title, shown.some(({ verdict }) => verdict === "close") ? caption : "", shown, columns),
    ),
  );
}

const MOST_PAIRS_IN_TEXT = 5;

/** That two factors are distinguishable is the least that can be asked, so a pair counts only if it meets the limits too. */
function conclusion(analysis: Analysis, { pairs, ave }: Validity): Sentences {
  if (known(ave).length === 0) return null;
  if (!isJudged(analysis)) return "Since the model was inadmissible, discriminant validity was not established.";
  const passed = pairs.filter(({ verdict }) => verdict === "apart").length;
  if (passed === pairs.length) return "Discriminant validity was thus supported.";
  if (passed === 0) return "By the customary limits, discriminant validity was not established.";
  const others = pairs.length - passed;
  return (
    `By the customary limits, discriminant validity was supported for ${spelled(passed)} of the ` +
    `${several(pairs.length, "pair")}, and not established for the other${others > 1 ? ` ${spelled(others)}` : ""}.`
  );
}

function discriminant(analysis: Analysis, validity: Validity, labels: string[]): Block[] {
  const { pairs, htmt, htmtInterval, correlationInterval } = validity;
  const { factorNames, factorCorrelations } = analysis;
  const ratio = ({ factors: [f, g] }: ScalePair) => htmt[f][g];
  const both = ({ factors }: ScalePair, joint: string): string => factors.map((f) => named(factorNames[f])).join(joint);
  const told = (some: ScalePair[], detail: (pair: ScalePair) => string, joint = " with "): string =>
    some.length > MOST_PAIRS_IN_TEXT
      ? `${spelled(some.length)} of the ${several(pairs.length, "pair")}`
      : listed(some.map((pair) => `${both(pair, joint)} (${detail(pair)})`));
  const correlation = ({ factors: [f, g] }: ScalePair): string => `r = ${figure(factorCorrelations[f][g])}`;
  function joining(pair: ScalePair): string {
    const {
      join,
      factors: [f, g],
    } = pair;
    if (join?.pValue != null && join.pValue > analysis.settings.alpha) {
      return `${correlation(pair)}; joined, Δχ²(${join.df}) = ${fixed(join.chiSquare)}, ${probability(join.pValue)}`;
    }
    const ends = known([correlationInterval.lower[f][g], correlationInterval.upper[f][g]]).map(figure);
    return ends.length > 0 ? `${correlation(pair)}, 95% CI [${ends.join(", ")}]` : correlation(pair);
  }
  const [byRoots, byRatio] = (["fornell-larcker", "htmt"] as const).map((limit) =>
    pairs.filter(({ misses }) => misses.includes(limit)),
  );
  const same = pairs.filter(({ verdict }) => verdict === "same");
  const ratios = known(pairs.map(ratio));
  const highest = Math.max(...known(pairs.map(({ factors: [f, g] }) => htmtInterval.upper[f][g])));
  return paragraph(
    isJudged(analysis) && known(validity.ave).length > 0
      ? byRoots.length === 0
        ? `The square root of each factor's AVE${validity.ave.includes(null) ? ", where it had one," : ""} exceeded its correlations with the other factors (${labels[0]}).`
        : `Fornell and Larcker's criterion (${labels[0]}) was not met by ${told(byRoots, correlation)}.`
      : `${labels[0]} gives the estimated factor correlations.`,
    ratios.length > 0 &&
      (byRatio.length === 0
        ? `No HTMT exceeded ${bounded(LIMITS.htmt.most)} (${labels[1]}); the largest was ${figure(Math.max(...ratios))}` +
          `${goesPast(highest, LIMITS.htmt) ? `, although an interval reached ${figure(highest)}` : ""}.`
        : `HTMT (${labels[1]}) exceeded ${bounded(LIMITS.htmt.most)} for ${told(byRatio, (pair) => figure(ratio(pair)!))}` +
          `${ratios.every((one) => asPrinted(one) <= LIMITS.htmt.lenient) ? `, but not the more lenient limit of ${bounded(LIMITS.htmt.lenient)}` : ""}.`),
    same.length > 0
      ? `The data could not distinguish ${told(same, joining, " from ")}; see ${labels[2]}.`
      : isJudged(analysis) &&
          `The data distinguished ${pairs.length > 1 ? "every pair of factors" : "the two factors"} (${labels[2]})` +
            `${byRoots.length + byRatio.length > 0 ? ", but that shows only that no correlation was perfect" : ""}.`,
    conclusion(analysis, validity),
  );
}

function commonMethod({ firstFactorShare }: Validity): Block[] {
  const { most } = LIMITS.firstFactorShare;
  const isPast = goesPast(firstFactorShare, LIMITS.firstFactorShare);
  return paragraph(
    `The first unrotated principal component accounted for ${percent(firstFactorShare)} of the variance, ` +
      `${isPast ? "above" : "within"} the customary limit of ${percent(most, 0)} (Harman's single-factor test).`,
    isPast
      ? `The test cannot tell a common method from constructs that are truly related (${cite("commonMethod")}).`
      : `The test is insensitive, and does not rule out common-method bias (${cite("commonMethod")}).`,
  );
}

export function validitySections(analysis: Analysis, exhibits: Exhibits): Block[] {
  const { validity, factorCount } = analysis;
  if (!validity || factorCount === 0) return [];
  const loadings = exhibits.table(scaleByScale(measurementTable(analysis)));
  const first = section("Convergent Validity", convergent(analysis, validity, loadings.label), loadings);
  if (factorCount < 2) return first;
  const tables = [
    numbered(fornellLarckerTable(analysis)),
    numbered(htmtTable(analysis)),
    closestPairs(analysis, validity),
  ].map(exhibits.table);
  const labels = tables.map(({ label }) => label);
  return [
    ...first,
    ...section("Discriminant Validity", discriminant(analysis, validity, labels), tables),
    ...section("Common-Method Variance", commonMethod(validity)),
  ];
}
