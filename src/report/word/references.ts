import type { Run } from "../apa/apa-table";

/** A work: how the text cites it, and its entry, whose middle part is in italics. */
type Work = [citation: string, before: string, italic: string, after: string];

const WORKS = {
  scfa: [
    "Achim, 2024",
    "Achim, A. (2024). ",
    "Signal cancellation factor analysis",
    " [Preprint]. PsyArXiv. https://doi.org/10.31234/osf.io/h7qwg",
  ],
  sphericity: [
    "Bartlett, 1950",
    "Bartlett, M. S. (1950). Tests of significance in factor analysis. ",
    "British Journal of Statistical Psychology, 3",
    "(2), 77–85. https://doi.org/10.1111/j.2044-8317.1950.tb00285.x",
  ],
  alpha: [
    "Cronbach, 1951",
    "Cronbach, L. J. (1951). Coefficient alpha and the internal structure of tests. ",
    "Psychometrika, 16",
    "(3), 297–334. https://doi.org/10.1007/BF02310555",
  ],
  parallel: [
    "Horn, 1965",
    "Horn, J. L. (1965). A rationale and test for the number of factors in factor analysis. ",
    "Psychometrika, 30",
    "(2), 179–185. https://doi.org/10.1007/BF02289447",
  ],
  fit: [
    "Hu & Bentler, 1999",
    "Hu, L., & Bentler, P. M. (1999). Cutoff criteria for fit indexes in covariance structure analysis: " +
      "Conventional criteria versus new alternatives. ",
    "Structural Equation Modeling, 6",
    "(1), 1–55. https://doi.org/10.1080/10705519909540118",
  ],
  kmo: [
    "Kaiser, 1974",
    "Kaiser, H. F. (1974). An index of factorial simplicity. ",
    "Psychometrika, 39",
    "(1), 31–36. https://doi.org/10.1007/BF02291575",
  ],
  congruence: [
    "Lorenzo-Seva & ten Berge, 2006",
    "Lorenzo-Seva, U., & ten Berge, J. M. F. (2006). Tucker's congruence coefficient as a meaningful index of " +
      "factor similarity. ",
    "Methodology, 2",
    "(2), 57–64. https://doi.org/10.1027/1614-2241.2.2.57",
  ],
  style: [
    "Maydeu-Olivares & Coffman, 2006",
    "Maydeu-Olivares, A., & Coffman, D. L. (2006). Random intercept item factor analysis. ",
    "Psychological Methods, 11",
    "(4), 344–362. https://doi.org/10.1037/1082-989X.11.4.344",
  ],
  omega: [
    "McDonald, 1999",
    "McDonald, R. P. (1999). ",
    "Test theory: A unified treatment",
    ". Lawrence Erlbaum Associates.",
  ],
  polychoric: [
    "Olsson, 1979",
    "Olsson, U. (1979). Maximum likelihood estimation of the polychoric correlation coefficient. ",
    "Psychometrika, 44",
    "(4), 443–460. https://doi.org/10.1007/BF02296207",
  ],
  scaledShifted: [
    "Asparouhov & Muthén, 2010",
    "Asparouhov, T., & Muthén, B. (2010). ",
    "Simple second order chi-square correction",
    " [Mplus technical appendix]. https://www.statmodel.com/download/WLSMV_new_chi21.pdf",
  ],
  rmsea: [
    "Browne & Cudeck, 1992",
    "Browne, M. W., & Cudeck, R. (1992). Alternative ways of assessing model fit. ",
    "Sociological Methods & Research, 21",
    "(2), 230–258. https://doi.org/10.1177/0049124192021002005",
  ],
  fornellLarcker: [
    "Fornell & Larcker, 1981",
    "Fornell, C., & Larcker, D. F. (1981). Evaluating structural equation models with unobservable variables and " +
      "measurement error. ",
    "Journal of Marketing Research, 18",
    "(1), 39–50. https://doi.org/10.1177/002224378101800104",
  ],
  sumOmega: [
    "Green & Yang, 2009",
    "Green, S. B., & Yang, Y. (2009). Reliability of summed item scores using structural equation modeling: An " +
      "alternative to coefficient alpha. ",
    "Psychometrika, 74",
    "(1), 155–167. https://doi.org/10.1007/s11336-008-9099-3",
  ],
  hair: [
    "Hair et al., 2019",
    "Hair, J. F., Black, W. C., Babin, B. J., & Anderson, R. E. (2019). ",
    "Multivariate data analysis",
    " (8th ed.). Cengage.",
  ],
  htmt: [
    "Henseler et al., 2015",
    "Henseler, J., Ringle, C. M., & Sarstedt, M. (2015). A new criterion for assessing discriminant validity in " +
      "variance-based structural equation modeling. ",
    "Journal of the Academy of Marketing Science, 43",
    "(1), 115–135. https://doi.org/10.1007/s11747-014-0403-8",
  ],
  parallelPercentile: [
    "Glorfeld, 1995",
    "Glorfeld, L. W. (1995). An improvement on Horn's parallel analysis methodology for selecting the correct " +
      "number of factors to retain. ",
    "Educational and Psychological Measurement, 55",
    "(3), 377–393. https://doi.org/10.1177/0013164495055003002",
  ],
  categories: [
    "Rhemtulla et al., 2012",
    "Rhemtulla, M., Brosseau-Liard, P. É., & Savalei, V. (2012). When can categorical variables be treated as " +
      "continuous? A comparison of robust continuous and categorical SEM estimation methods under suboptimal conditions. ",
    "Psychological Methods, 17",
    "(3), 354–373. https://doi.org/10.1037/a0029315",
  ],
  parallelAccuracy: [
    "Lim & Jahng, 2019",
    "Lim, S., & Jahng, S. (2019). Determining the number of factors using parallel analysis and its recent " +
      "variants. ",
    "Psychological Methods, 24",
    "(4), 452–467. https://doi.org/10.1037/met0000230",
  ],
  commonMethod: [
    "Podsakoff et al., 2003",
    "Podsakoff, P. M., MacKenzie, S. B., Lee, J.-Y., & Podsakoff, N. P. (2003). Common method biases in behavioral " +
      "research: A critical review of the literature and recommended remedies. ",
    "Journal of Applied Psychology, 88",
    "(5), 879–903. https://doi.org/10.1037/0021-9010.88.5.879",
  ],
  lavaan: [
    "Rosseel, 2012",
    "Rosseel, Y. (2012). lavaan: An R package for structural equation modeling. ",
    "Journal of Statistical Software, 48",
    "(2), 1–36. https://doi.org/10.18637/jss.v048.i02",
  ],
  robustIndices: [
    "Savalei, 2021",
    "Savalei, V. (2021). Improving fit indices in structural equation modeling with categorical data. ",
    "Multivariate Behavioral Research, 56",
    "(3), 390–407. https://doi.org/10.1080/00273171.2020.1717922",
  ],
  scaledIndices: [
    "Xia & Yang, 2019",
    "Xia, Y., & Yang, Y. (2019). RMSEA, CFI, and TLI in structural equation modeling with ordered categorical data:" +
      " The story they tell depends on the estimation methods. ",
    "Behavior Research Methods, 51",
    "(1), 409–428. https://doi.org/10.3758/s13428-018-1055-2",
  ],
  ordinalAlpha: [
    "Zumbo et al., 2007",
    "Zumbo, B. D., Gadermann, A. M., & Zeisser, C. (2007). Ordinal versions of coefficients alpha and theta for " +
      "Likert rating scales. ",
    "Journal of Modern Applied Statistical Methods, 6",
    "(1), 21–29. https://doi.org/10.22237/jmasm/1177992180",
  ],
} satisfies Record<string, Work>;

/** What goes between the brackets. */
export const cite = (work: keyof typeof WORKS): string => WORKS[work][0];

/** The entries of the works that a text cites, and no others, in alphabetical order. */
export const referencesIn = (text: string): Run[][] =>
  Object.values(WORKS)
    .filter(([citation]) => text.includes(citation))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, before, italic, after]) => [{ text: before }, { text: italic, italic: true }, { text: after }]);
