// Every constant of the refined search and of the levels. docs/methods.md counts them.

// ---- Tuned: the refined method's score and rules. Its results are released, so these stay as they are.

/** The price of a factor correlation where all misfit is sampling error, and where none is. */
export const CORRELATION_PRICE = { sampling: 1.5, model: 4.5 };
/** The price of loadings that offset each other: as if they had a normal prior with a standard deviation of about .3. */
export const SUPPRESSION_PRICE = 10;
/** What one standard deviation of an eigenvalue above chance counts for in the score. */
export const SUPPORT_WEIGHT = 3;
/** Deviations count only this far, so that the eigenvalues settle close calls and never overrule a clear fit. */
export const SUPPORT_DEVIATIONS = { least: -10, most: 3 };
/** What each correlation of a factor beyond the parallel analysis costs on top, in a model that is rejected. */
export const SURCHARGE = 6;
/** An indicator weaker than this anchors nothing: a factor resting on it would be its partner under another name. */
export const WEAKEST_ANCHOR = 0.2;
/** In a model that is only approximate, two factors that correlate this much are one factor and some model error. */
export const INDISTINCT = 0.9;
/** A factor may lie in the plane of two others when they leave less of it than this share of what they leave of each other. */
export const FLAT = 0.2;
/** Stray cross-loadings do not unseat a factor with more than this many times their number of indicators. */
export const UNSEATS = 2;

// ---- Tuned: the main level.

/** The rule for joining groups of items. test/bench/constants.ts tries other values. */
export const JOINING = {
  /** Groups with less affinity stay apart. */
  least: 0.4,
  /** So do those with less than this many times the items' loading times the number of other scales for each item. */
  crowding: 9.5,
  /** Where the fine solution is exact and its items load well, there is little to tidy away, and crowding counts this many times. */
  cleanness: 4 / 3,
  /** Past this affinity a join is as plain as any can be. */
  most: 1.5,
  /** Where the fine solution is exact, factors that correlate less than this are scales of their own, however short. */
  related: 0.6,
  /** Up to this second eigenvalue, a little over one item's worth, closely related items are a single scale. */
  singleScale: 1.2,
};
/** Items load well from this loading, as a root mean square. Only then is one factor more a rival. */
export const CLEAN_LOADING = 0.6;
/** Among more groups than this, ties can show which belong together, and no single scale is assumed. */
export const MOST_PARTS = 3;
/** What each unit of G² for unequal lengths costs a division of items into scales: a questionnaire's are much alike. */
export const UNEVEN_PRICE = 10;
/** The power of the ratio of two groups' sizes in their affinity: a small group beside a large one is more often its facet. */
export const SIZE_POWER = 0.25;
/**
 * A response style accounts for at least this share of the squared residuals: content seldom loads all items equally. A
 * single group needs more, having nothing between groups to bear a style out.
 */
export const STYLE_SHARE = { many: 0.25, single: 0.5 };
/** A style cuts across a group when each of its sides has this many of the group's items. */
export const STYLE_SIDE = { many: 2, single: 3 };
/** Two items that correlate less than this do not say nearly the same. */
export const PAIR_CORRELATION = 0.4;

// ---- What is reported. These change no solution.

/** Two main factors with this much affinity put the count in doubt. */
export const DOUBTFUL_AFFINITY = 0.55;
/** So does a join among short scales that has less than this many times the affinity that it needs. */
export const NARROW_MARGIN = 1.25;
/** A style is called agreeing from this share of positive loadings: a few on the other side are put down to chance. */
export const AGREEING_SHARE = 0.85;
/** A general factor is shown from this share of the common variance; above two factors, which cannot test it, from half. */
export const GENERAL_SHARE = { many: 0.4, two: 0.5 };

// ---- Customary.

/** Misfit up to this RMSEA, the limit of close fit, is taken for noise. Past it, it is there to be explained. */
export const CLOSE_FIT = 0.05;
/** The 95th percentile, at which parallel analysis retains a factor. */
export const RETAINED = 1.645;
/** A difference in score, which is on the scale of twice the log odds, that counts as clear evidence: 20 to 1. */
export const CLEAR_LEAD = 6;
/** Factors that correlate this much share half their variance. */
export const CLOSELY_RELATED = Math.SQRT1_2;
/** The affinity of two groups of one size that correlate perfectly and are tied as chance would tie them. */
export const PLAIN_AFFINITY = 1;
/** The residual correlation from which two items count as locally dependent. */
export const OVERLAP = 0.2;
/** A factor must keep this many indicators when each pair inside it counts as one. */
export const FEWEST_UNITS = 3;
/** Joining facets may add this much to the residuals (SRMR, by squares): the limit of an acceptable fit. */
export const WORST_LOSS = 0.1;
/** The level at which a model is plainly not exact. */
export const PLAINLY_REJECTED = 0.001;

// ---- Bounds on the work, and numerical tolerances.

/** A step of the search fits this many proposals. */
export const PROPOSALS = 4;
export const MOST_ROUNDS = 20;
export const TRIES_PER_ROUND = 4;
/** Where all the sure moves of a round fail together, one in this many is tried. */
export const FEWER_MOVES = 3;
/** A forward selection gives a variable at most this many loadings at once. */
export const MOST_SELECTED = 3;
/** The cuts of the tree are fitted until this many in a row are no better. */
export const MOST_MISSES = 3;
/** A pattern is polished again once the dispersion has fallen by this ratio. */
export const REPOLISH_RATIO = 1.05;
/** The search takes at most this many steps, and one more for every two factors that there could be. */
export const MOST_STEPS = 30;
/** The search also ends at this much work, some ten seconds, which takes dozens of factors to reach. */
export const MOST_WORK = 3e8;
/** How far past the parallel analysis the search follows a model that is still rejected. */
export const MOST_BEYOND = 3;
/** Refitting can multiply what a new loading saves by about this much, and divide what a lost one costs. */
export const OPTIMISM = 2.5;
/** A style is looked for behind factors that correlate this much; to bring its halves lower it would rival the trait. */
export const HALVES = 0.4;
/** A factor with no anchor is looked for behind at most this many blends. */
export const MOST_BLENDS = 4;
/** The other factors explain at least a third of a blend: this is one over the share that they leave. */
export const LEAST_INFLATION = 1.5;
/** Moves of single variables do not mend a pattern whose chi-square is this many times its expectation. */
export const HOPELESS_RATIO = 3;
/** Draws of the parallel analysis. The eigenvalues of a large random matrix vary little, so few serve where they are costly. */
export const NULL_DRAWS = { least: 6, most: 40, timesVariables: 600 };
/** Random matrices have next to no communality, so a rough one serves. */
export const NULL_SWEEPS = 10;
/** Fits made while searching stop within about this much of their least chi-square. */
export const SEARCH_TOLERANCE = 0.01;
/** On the discrepancy: estimates are then good to about six decimals. */
export const FINAL_TOLERANCE = 1e-14;
/** A uniqueness stays above this share of what the other variables leave unexplained; at it is a Heywood case. */
export const UNIQUENESS_FLOOR = 0.005;
/** Standard errors invert a matrix of the parameters, which takes the cube of this: a few seconds. */
export const MOST_PARAMETERS = 2000;
