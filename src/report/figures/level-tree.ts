import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { bounded, percent } from "../../stats/notation";
import { modelBased } from "../ordinal";
import { FAINT, MUTED, POSITIVE, tint } from "../palette";
import { generalCaveats, showsGeneralOmega } from "../tables/levels";
import { layoutTree, LINE_HEIGHT, type TreeLayout, type TreeNode } from "./level-tree-layout";
import { type Drawing, element, MARGIN, stroke, text, trace } from "./svg";

function drawNode(node: TreeNode, layout: TreeLayout): string[] {
  const { branch, label, left, width, y, children, lines } = node;
  const { fontSize, nodeHeight: height, listLeft } = layout;
  const { chosen } = branch.level;
  const look = chosen ? { fill: tint(0.14), stroke: POSITIVE } : { fill: "#FFFFFF", stroke: FAINT };
  const small = { size: fontSize - 1 };
  return [
    ...children.map((child) => stroke(trace`M${left + width} ${y}h12V${child.y}H${child.left}`, FAINT)),
    element("rect", { x: left, y: y - height / 2, width, height, rx: height / 2, ...look }),
    text({ x: left + width / 2, y }, label, { size: fontSize, anchor: "middle", bold: chosen }),
    branch.loading === null
      ? ""
      : text({ x: left - 8, y: y - 7 }, bounded(branch.loading), { ...small, anchor: "end" }),
    ...lines.map((line, i) => text({ x: listLeft, y: y + (i - (lines.length - 1) / 2) * LINE_HEIGHT }, line, small)),
    ...children.flatMap((child) => drawNode(child, layout)),
  ];
}

/** The general factor, the main factors and their facets, as far as there are any; null with one level. */
export function levelTree(analysis: Analysis): Drawing | null {
  const { levels, general } = analysis;
  if (levels.length < 2) return null;
  const layout = layoutTree(analysis);
  const { width, height, columns, listLeft, roots } = layout;
  const heading = { size: 11, colour: MUTED };
  const shapes = [
    ...columns.map((column) =>
      text({ x: column.left + column.width / 2, y: MARGIN + 6 }, column.title, { ...heading, anchor: "middle" }),
    ),
    text({ x: listLeft, y: MARGIN + 6 }, "Variables", heading),
    ...roots.flatMap((root) => drawNode(root, layout)),
  ];
  const key = [
    "Each factor holds those to its right. The shaded level is the one reported.",
    ...(general
      ? [
          levels[0].name === "general"
            ? "Numbers are loadings on the general factor."
            : "The main factor is the general factor of its facets.",
          `It holds ${percent(general.share, 0)} of the ${modelBased(analysis, "common variance")}.`,
          ...(showsGeneralOmega(analysis)
            ? [`${modelBased(analysis, "Omega hierarchical")} is ${bounded(general.omegaHierarchical)}.`]
            : []),
          ...generalCaveats(analysis),
        ]
      : []),
  ];
  const titles = columns.map(({ title }, i) => (levels[i].name === "general" ? "a general factor" : title));
  const altText = `Tree of the levels, from the broadest to the finest: ${listed(titles)}.`;
  return { id: "levels", title: "Levels", altText, width, height, shapes, key, focusX: 0 };
}
