import type { Analysis } from "../../analyze";
import { listed, listedNames } from "../../input/wording";
import { ordinal } from "../../report/ordinal";
import { bounded, percent } from "../../stats/notation";
import { fallsShort, goesPast, VALIDITY_LIMITS as LIMITS } from "../../study/validity/limits";
import type { ScalePair, Validity } from "../../study/validity/types";
import type { Form } from "../analysis/form";
import { useCompleted } from "../analysis/use-completed";
import { Button } from "../controls/button";
import { Fold } from "../controls/fold";
import { Gloss } from "../controls/gloss";
import { usePaging } from "../controls/paging";
import { GLOSSES, shortfalls, weakItems } from "./validity-words";

export const VALIDITY_FOLD = "validity";
const MOST_PAIRS = 4;
const MOST_WEAK = 5;
/** Where fewer items than this cancel even within a scale, that they do not across two says nothing. */
const TELLING = 0.25;

interface Props {
  analysis: Analysis;
  form: Form;
}

type Assessed = Props & { validity: Validity };

export const makeChange = ({ choices: { changes = [] }, set }: Form, entry: string): void =>
  // A second click before the result has followed is no second change, though the same one may be due again later.
  set({ changes: changes.at(-1) === entry ? changes : [...changes, entry] });

function Coefficients({ analysis, validity }: Assessed) {
  const isJudged = !analysis.model?.faults.length;
  const columns = [
    ["α", GLOSSES.alpha, validity.alpha, LIMITS.alpha],
    ["CR", GLOSSES.reliability, validity.compositeReliability, LIMITS.compositeReliability],
    ["AVE", GLOSSES.ave, validity.ave, LIMITS.ave],
  ] as const;
  return (
    <table class="coefficients" aria-label="Reliability and convergent validity">
      <thead>
        <tr>
          <th scope="col" class="text">
            Scale
          </th>
          {columns.map(([name, gloss]) => (
            <th scope="col">
              <Gloss text={gloss}>{name !== "α" && ordinal(analysis) ? `Ordinal ${name}` : name}</Gloss>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {analysis.factorNames.map((name, f) => (
          <tr>
            <th scope="row">{name}</th>
            {columns.map(([, , values, limit]) => {
              const isLow = isJudged && fallsShort(values[f], limit);
              const text = values[f] === null ? "–" : bounded(values[f], 3);
              return <td class={isLow ? "missed" : undefined}>{isLow ? `low ${text}` : text}</td>;
            })}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Usual least</th>
          {columns.map(([, , , { least }]) => (
            <td>{bounded(least, 3)}</td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

const OUTCOMES: Record<ScalePair["verdict"], string> = {
  same: "cannot be told apart.",
  close: "can be told apart, but miss a usual limit.",
  apart: "are the closest, and can be told apart.",
};

function Pair({ analysis, validity, form, pair }: Assessed & { pair: ScalePair }) {
  const { factors, verdict, misses, cancelling, entry } = pair;
  const [f, g] = factors;
  const names = listedNames(factors.map((one) => analysis.factorNames[one]));
  const ratio = validity.htmt[f][g];
  return (
    <li class="offer">
      <div>
        <p>
          <b>{names}</b> {OUTCOMES[verdict]}
        </p>
        <div class="hint">
          They correlate {bounded(analysis.factorCorrelations[f][g], 3)}
          {misses.includes("fornell-larcker") && ", more than the root of AVE"}.{" "}
          {ratio !== null && (
            <Gloss text={GLOSSES.htmt}>
              HTMT {bounded(ratio, 3)}, {misses.includes("htmt") ? "over" : "within"} {bounded(LIMITS.htmt.most)}.
            </Gloss>
          )}{" "}
          {cancelling.across !== null && (cancelling.within ?? 1) >= TELLING && (
            <Gloss text={GLOSSES.cancelling}>
              {percent(cancelling.across, 0)} of their items cancel across
              {cancelling.within !== null && `, ${percent(cancelling.within, 0)} within`}.
            </Gloss>
          )}
        </div>
      </div>
      {verdict !== "apart" && (
        <Button label={`Join ${names}`} onClick={() => makeChange(form, entry)}>
          Join
        </Button>
      )}
    </li>
  );
}

function Assessment(props: Assessed) {
  const { analysis, validity } = props;
  const { discovery } = useCompleted();
  const doubtful = validity.pairs.filter(({ verdict }) => verdict !== "apart");
  const { shown, more } = usePaging(doubtful.length > 0 ? doubtful : validity.pairs.slice(0, 1), MOST_PAIRS, "pairs");
  const weak = weakItems(analysis).map(({ name, size }) => `${name} (${bounded(size, 3)})`);
  const hasLowAve = validity.ave.some((ave) => fallsShort(ave, LIMITS.ave));
  return (
    <>
      {!!analysis.model?.faults.length && <p>The model is inadmissible, so use these figures only to mend it.</p>}
      <Coefficients {...props} />
      {(weak.length > 0 || hasLowAve) && (
        <p class="hint">
          {hasLowAve && "A low AVE comes from weak items. "}
          {weak.length > 0 && `Loadings under ${bounded(LIMITS.loading.least)}: ${listed(weak, MOST_WEAK)}. `}
          Drop an item only if its wording misses the point.
        </p>
      )}
      <ul class="plain stack close">
        {shown.map((pair) => (
          <Pair key={pair.entry} {...props} pair={pair} />
        ))}
      </ul>
      {more}
      {doubtful.length > 0 && (
        <p class="hint">
          Join two scales only if their items ask the same. Otherwise keep both, and report the figures.
        </p>
      )}
      <div>
        <Gloss text={GLOSSES.firstFactor}>
          The first factor takes {percent(validity.firstFactorShare)} of the variance,{" "}
          {goesPast(validity.firstFactorShare, LIMITS.firstFactorShare) ? "over" : "within"} the usual{" "}
          {percent(LIMITS.firstFactorShare.most, 0)}.
        </Gloss>
      </div>
      {discovery && <p>A search that knew nothing of your scales checked them. {discovery.summary}</p>}
    </>
  );
}

/** Offered where the pane has not assessed validity by itself. */
export const AssessButton = ({ form, children }: { form: Form; children: string }) => (
  <div class="row">
    <Button onClick={() => form.set({ validity: true })}>{children}</Button>
  </div>
);

export function ValidityFold({ analysis, form }: Props) {
  const { validity, model } = analysis;
  const missed = validity && shortfalls(analysis, validity).length > 0;
  const hint = !validity ? undefined : model?.faults.length ? "not judged" : missed ? "limits missed" : "limits met";
  return (
    <Fold id={VALIDITY_FOLD} title="Validity" hint={hint}>
      {validity ? (
        <Assessment {...{ analysis, form, validity }} />
      ) : (
        <AssessButton form={form}>Add CR, AVE and HTMT</AssessButton>
      )}
    </Fold>
  );
}
