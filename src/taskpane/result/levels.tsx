import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { range } from "../../stats/arrays";
import { bounded, percent } from "../../stats/notation";
import { mainVariables } from "../../scfa/structure";
import { Gloss } from "../controls/gloss";
import { GLOSSES } from "./glossary";

const MOST_NAMES = 5;

/** The factors of one level under their parent, each with the facets into which it splits. */
function Branches({ analysis, depth, parent }: { analysis: Analysis; depth: number; parent: number | null }) {
  const { levels, shortNames, general } = analysis;
  const level = levels[depth];
  if (!level || level.factorCount === 0) return null;
  const factors = range(level.factorCount).filter((f) => level.parents[f] === parent);
  // A factor that does not split is the same at both levels, and is drawn again only under the name in use.
  if (factors.length === 0 || (parent !== null && factors.length === 1 && !level.chosen)) return null;
  const members = mainVariables(level);
  const describe = (factor: number) => {
    // One main factor above its facets is itself the general factor.
    if (general && depth === 0 && level.factorCount === 1) {
      return (
        <Gloss text={GLOSSES.general}>
          {analysis.correlation === "polychoric" && "ordinal "}ωh {bounded(general.omegaHierarchical)},{" "}
          {percent(general.share, 0)} of common variance
        </Gloss>
      );
    }
    const size = (i: number) => Math.abs(level.loadings[i][factor]);
    const strongestFirst = [...members[factor]].sort((i, j) => size(j) - size(i)).map((i) => shortNames[i]);
    return listed(strongestFirst, MOST_NAMES);
  };
  return (
    <ul>
      {factors.map((factor) => (
        <li>
          <p class={level.chosen ? "chosen" : undefined}>
            <span>{level.factorNames[factor]}</span> <span class="hint">{describe(factor)}</span>
          </p>
          <Branches analysis={analysis} depth={depth + 1} parent={factor} />
        </li>
      ))}
    </ul>
  );
}

/** The general factor, the main factors and their facets as a tree. */
export function LevelTree({ analysis }: { analysis: Analysis }) {
  if (analysis.levels.length < 2) return null;
  return (
    <section class="stack close tree" aria-labelledby="levels">
      <h3 id="levels">Levels</h3>
      <Branches analysis={analysis} depth={0} parent={null} />
    </section>
  );
}
