import type { Analysis } from "../../analyze";
import { formatCount } from "../../input/wording";
import type { Fit, FitIndices } from "../../scfa/types";
import { FIT_LIMITS, gradedFamily, gradedIndices } from "../../scfa/fit-grade";
import { sum } from "../../stats/arrays";
import { bounded, fixed, percent, probability } from "../../stats/notation";
import { capitalised } from "../analysis/note-words";
import { useCompleted } from "../analysis/use-completed";
import { Button } from "../controls/button";
import { Fold, openFold } from "../controls/fold";
import { Gloss } from "../controls/gloss";
import { GLOSSES } from "./glossary";
import { fitInWords, misfits, pairNames } from "./result-words";

export const FIT_FOLD = "fit";
const MOST_PAIRS = 5;

/** As printed, so that a reader who compares the figure with the limit agrees. */
function missesLimit(index: keyof typeof FIT_LIMITS.good, value: number): boolean {
  const excess = Number(value.toFixed(3)) - FIT_LIMITS.acceptable[index];
  return index === "cfi" ? excess < 0 : excess > 0;
}

/** The fit in words, over the figures that give its grade. */
export function FitSummary({ analysis }: { analysis: Analysis }) {
  if (analysis.factorCount === 0) return null;
  const { grade, meaning } = fitInWords(analysis);
  const { fit } = analysis;
  const family = gradedFamily(fit);
  const { cfi, rmsea } = gradedIndices(fit);
  const figures = { cfi, rmsea, srmr: family ? null : fit.srmr };
  return (
    <div class={`fit ${analysis.verdict.grade ?? "untested"}`}>
      <p>
        <b>{grade}</b> {meaning}
      </p>
      <div class="row figures">
        {(["cfi", "rmsea", "srmr"] as const).map((index) => {
          const value = figures[index];
          if (value === null) return null;
          return (
            <Gloss text={family ? `${GLOSSES[index]} ${GLOSSES[family]}` : GLOSSES[index]}>
              {family && `${capitalised(family)} `}
              {index.toUpperCase()} <span class={missesLimit(index, value) ? "missed" : ""}>{bounded(value, 3)}</span>
            </Gloss>
          );
        })}
        <Button look="link" label="Details of the fit" onClick={() => openFold(FIT_FOLD)}>
          Details
        </Button>
      </div>
    </div>
  );
}

type Line = [name: string, gloss: string, value: string | null];

const index = (value: number | null) => (value === null ? null : bounded(value, 3));

function indexLines({ cfi, tli, rmsea, rmseaLower, rmseaUpper }: FitIndices): Line[] {
  const interval = rmseaLower === null ? "" : `, 90% CI [${index(rmseaLower)}, ${index(rmseaUpper)}]`;
  return [
    ["CFI", GLOSSES.cfi, index(cfi)],
    ["TLI", GLOSSES.tli, index(tli)],
    ["RMSEA", GLOSSES.rmsea, rmsea === null ? null : index(rmsea) + interval],
  ];
}

function testLine({ chiSquare, df, pValue, scaled }: Fit): Line {
  const test = chiSquare !== null && pValue !== null ? `${fixed(chiSquare, 1)}, ${probability(pValue)}` : null;
  const name = `χ²(${formatCount(df ?? 0)})`;
  return scaled ? [`Scaled ${name}`, GLOSSES.scaledChiSquare, test] : [name, GLOSSES.chiSquare, test];
}

/** Why the grade rests on the one family and not on the other. */
function whyGraded(fit: Fit): string {
  if (gradedFamily(fit) === "robust") return `The grade uses the robust indices. ${GLOSSES.robust} ${GLOSSES.scaled}`;
  return fit.robust
    ? "The grade uses the scaled indices: the test finds no misfit, and robust ones are then mostly noise."
    : "The grade uses the scaled indices, since these correlations give no robust ones. Scaled indices are kinder to a wrong model.";
}

function FitFigures({ analysis: { fit, verdict } }: { analysis: Analysis }) {
  const srmr: Line = ["SRMR", GLOSSES.srmr, index(fit.srmr)];
  if (!fit.scaled) return <Figures lines={[testLine(fit), ...indexLines(fit), srmr]} />;
  const linesOf = (family: "robust" | "scaled"): Line[] =>
    (fit[family] ? indexLines(fit[family]) : []).map(([name, gloss, value]) => [
      `${capitalised(family)} ${name}`,
      `${gloss} ${GLOSSES[family]}`,
      value,
    ]);
  return (
    <>
      <Figures lines={[testLine(fit), ...linesOf("scaled"), ...linesOf("robust"), srmr]} />
      {verdict.grade && <p class="hint">{whyGraded(fit)}</p>}
    </>
  );
}

/** The figures that every thesis reports first. */
function adequacyLines({ adequacy, reliability, factorCount, correlation }: Analysis): Line[] {
  const explained = reliability && factorCount > 0 ? percent(sum(reliability.varianceExplained)) : null;
  return [
    ["KMO", GLOSSES.kmo, adequacy?.kmo == null ? null : bounded(adequacy.kmo)],
    ["Bartlett's test", GLOSSES.bartlett, adequacy ? probability(adequacy.bartlett.pValue) : null],
    correlation === "polychoric"
      ? ["Variance explained (ordinal)", GLOSSES.ordinalVariance, explained]
      : ["Variance explained", GLOSSES.variance, explained],
  ];
}

const Figures = ({ lines }: { lines: Line[] }) => (
  <dl class="key-figures">
    {lines
      .filter(([, , value]) => value !== null)
      .map(([name, gloss, value]) => (
        <div key={name}>
          <dt>
            <Gloss text={gloss}>{name}</Gloss>
          </dt>
          <dd>{value}</dd>
        </div>
      ))}
  </dl>
);

function Misfit({ analysis }: { analysis: Analysis }) {
  const pairs = misfits(analysis);
  if (pairs.length === 0) return <p class="small">No single correlation is missed by more than chance would.</p>;
  return (
    <div class="stack close small">
      <h3>Where the misfit lies</h3>
      <ul>
        {pairs.slice(0, MOST_PAIRS).map((pair) => (
          <li>
            {pairNames(analysis, pair)} correlate {bounded(pair.observed)}; the model says {bounded(pair.implied)}.
          </li>
        ))}
      </ul>
      <p class="hint">
        Read these items side by side. If two say nearly the same, drop one.{" "}
        {!analysis.model && "If several share a theme, try one more factor. "}Otherwise report the fit as it is.
      </p>
    </div>
  );
}

const Adequacy = () => <Figures lines={adequacyLines(useCompleted())} />;

export const FitFold = ({ analysis }: { analysis: Analysis }) => (
  <Fold id={FIT_FOLD} title="Fit and adequacy">
    <FitFigures analysis={analysis} />
    <Misfit analysis={analysis} />
    <Adequacy />
  </Fold>
);
