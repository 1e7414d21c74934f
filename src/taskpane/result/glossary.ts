/** What each statistic means, for a student who meets it for the first time. */
import { FIT_LIMITS } from "../../scfa/fit-grade";
import { FLAG_LIMITS } from "../../study/flags";
import { bounded } from "../../stats/notation";

const limits = (index: "cfi" | "rmsea" | "srmr", side: string): string =>
  `Good at ${bounded(FIT_LIMITS.good[index])} or ${side}, acceptable at ${bounded(FIT_LIMITS.acceptable[index])}.`;

export const GLOSSES = {
  cfi: `Comparative fit index: how much of the way the model goes from unrelated items to a perfect fit. ${limits("cfi", "more")}`,
  tli: "Tucker-Lewis index: like CFI and read by the same limits, but with a charge for each parameter.",
  rmsea: `Root mean square error of approximation: the misfit for each degree of freedom. ${limits("rmsea", "less")}`,
  srmr: `Standardised root mean square residual: by how much the model typically misses a correlation. ${limits("srmr", "less")}`,
  robust: "Robust indices estimate what complete, continuous answers would give, for which the usual limits were set.",
  scaled: "Scaled indices follow from the scaled χ². They are steadier in a small sample, but kinder to a wrong model.",
  scaledChiSquare:
    "The test that the model fits exactly, scaled to hold for ordinal or incomplete answers (WLSMV). A p below .05 says that it does not, as is usual with some hundreds of cases.",
  chiSquare:
    "The test that the model fits exactly. A p below .05 says that it does not, as is usual with some hundreds of cases.",
  kmo: "Kaiser-Meyer-Olkin measure: whether the items share enough to be factored. Good from .80, doubtful below .60.",
  bartlett: "The test that no two items correlate. A p below .05 says that there is something to factor.",
  variance: "The share of the items' variance that the factors account for. Questionnaires often reach 40 to 60%.",
  ordinalVariance:
    "The share that the factors account for of the continuous responses assumed behind the answers. Their share of the answers themselves is smaller.",
  loading: `A loading says how closely an item follows its factor: 0 is not at all, and ${bounded(FLAG_LIMITS.weak)} or more is usually kept. An item with a minus runs the other way. Loadings that are not listed are exactly zero.`,
  weak: `Its largest loading is below ${bounded(FLAG_LIMITS.weak)}: it says little about its factor. Keep it if its content is needed.`,
  aboveOne: "A loading above 1: two factors are too much alike, or the model does not suit the item.",
  also: `A second loading, on another factor. From ${bounded(FLAG_LIMITS.cross)} the item belongs clearly to neither.`,
  overlaps:
    "Two items share more than their factors explain, and the model allows for that. Read both: only if they say nearly the same is one enough.",
  reliability:
    "How reliable the sum of this factor's items is, by Cronbach's alpha (α) and by omega (ω), which lets the items differ in strength. From .70 is usually accepted.",
  standardisedReliability:
    "How reliable the sum of this factor's standardised items is, by Cronbach's alpha (α) and by omega (ω). From .70 is usually accepted.",
  ordinalReliability:
    "Alpha (α) and omega (ω) of the continuous responses assumed behind the answers. The sum of the answers is less reliable.",
  general:
    "Omega hierarchical (ωh): how much of the total score's variance is due to the general factor. From .70 a total score is defensible.",
};
