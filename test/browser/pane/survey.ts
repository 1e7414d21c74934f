import { range } from "../../../src/stats/arrays";
import { createRandom } from "../../../src/stats/random";

export const AGREEMENT = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];

/** Made-up items on studying: each with its loadings on interest, planning and worry. */
const ITEMS = {
  "I enjoy my lectures": [0.8, 0, 0],
  "I read beyond the course": [0.7, 0, 0],
  "My subject bores me": [-0.72, 0, 0],
  "I like discussing ideas": [0.62, 0, 0],
  "I plan my week": [0, 0.78, 0],
  "I start essays early": [0, 0.7, 0],
  "I put work off": [0, -0.68, 0],
  "I keep my notes in order": [0, 0.6, 0],
  "I worry about exams": [0, 0, 0.8],
  "I sleep badly before tests": [0, 0, 0.7],
  "I stay calm when questioned": [0, 0, -0.66],
  "I fear falling behind": [0, -0.42, 0.52],
  "I prefer morning classes": [0, 0.27, 0],
};

/**
 * A synthetic survey as Google Forms exports one: a time, an age and a grid of questions, with a few blanks and some
 * people who gave one answer throughout.
 */
export function survey({ cases = 300, straightLiners = 12, inWords = true, labels = AGREEMENT } = {}) {
  const { normal } = createRandom(11);
  const spell = (level) => (inWords ? labels[level] : level + 1);
  const person = (index) => {
    const shared = normal();
    const traits = [0.55, 0.55, -0.3].map((weight) => weight * shared + Math.sqrt(1 - weight ** 2) * normal());
    const answers = Object.values(ITEMS).map((loadings, item) => {
      const common = loadings.reduce((sum, loading, f) => sum + loading * traits[f], 0);
      const noise = Math.sqrt(1 - loadings.reduce((sum, loading) => sum + loading ** 2, 0)) * normal();
      const level = [-1.4, -0.5, 0.4, 1.3].filter((cut) => common + noise > cut).length;
      return index >= cases - straightLiners ? spell(4) : index % 37 === 5 && item === index % 13 ? "" : spell(level);
    });
    const time = new Date(Date.UTC(2026, 2, 2, 9) + index * 1_234_000).toISOString().slice(0, 19).replace("T", " ");
    return [time, 18 + Math.round(Math.abs(4 * normal())), ...answers];
  };
  const questions = Object.keys(ITEMS).map((item) => `How far do you agree with each statement? [${item}]`);
  return [["Timestamp", "Age", ...questions], ...range(cases).map(person)];
}

/** 25 ratings from 1 to 6 on five factors, the last of which has two facets. */
export function withFacets(cases) {
  const { normal } = createRandom(3);
  const rows = range(cases).map(() => {
    const [general, traits, facets] = [normal(), range(5).map(normal), range(2).map(normal)];
    return range(25).map((i) => {
      const own = i < 16 ? traits[Math.floor(i / 4)] : traits[4] + 0.5 * facets[i % 2];
      return Math.max(1, Math.min(6, Math.round(3.5 + 0.3 * general + 0.7 * own + 0.85 * normal())));
    });
  });
  return [range(25).map((i) => `Q${i + 1}`), ...rows];
}
