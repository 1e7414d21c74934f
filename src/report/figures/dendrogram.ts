import type { Analysis } from "../../analyze";
import { counted, listed } from "../../input/wording";
import { range } from "../../stats/arrays";
import { ALERT, FAINT, MUTED, NEGATIVE, POSITIVE, RULE } from "../palette";
import { shorten } from "../text";
import { type DendrogramLayout, layoutDendrogram } from "./dendrogram-layout";
import { type Drawing, element, stroke, text, trace } from "./svg";

function drawAxis({ frame, ticks, threshold }: DendrogramLayout): string[] {
  const { left, right, top, bottom } = frame;
  const labelCentre = Math.min(Math.max(threshold.x, left + 20), right - 25);
  return [
    stroke(ticks.map(({ x }) => trace`M${x} ${top}V${bottom}`).join(""), RULE, { "stroke-width": 0.6 }),
    stroke(trace`M${left} ${bottom}H${right}`, MUTED),
    ...ticks.map(({ value, x }) => text({ x, y: bottom + 12 }, String(value), { size: 11, anchor: "middle" })),
    text({ x: (left + right) / 2, y: bottom + 30 }, "Cancellation distance (square root of chi-square)", {
      anchor: "middle",
    }),
    stroke(trace`M${threshold.x} ${top - 4}V${bottom}`, ALERT, { "stroke-dasharray": "5 4", "stroke-width": 1.2 }),
    text({ x: labelCentre, y: top - 12 }, `Threshold ${threshold.value.toFixed(2)}`, {
      size: 11,
      anchor: "middle",
      colour: ALERT,
    }),
  ];
}

function drawBrackets({ brackets }: DendrogramLayout): string[] {
  return [false, true].map((stands) => {
    const paths = brackets
      .filter((bracket) => bracket.stands === stands)
      .map(({ from: [a, b], x }) => trace`M${a.x} ${a.y}H${x}V${b.y}H${b.x}`);
    return stroke(paths.join(""), stands ? POSITIVE : FAINT, { "stroke-width": stands ? 2 : 1.2 });
  });
}

function drawLeaves({ leaves, labelEnd, frame, fontSize }: DendrogramLayout, { clustering }: Analysis) {
  return leaves.flatMap(({ variable, label, tag, y }) => {
    const coplanar = clustering.coplanar.includes(variable);
    const diamond = trace`M${frame.left - 11} ${y}l4 -4l4 4l-4 4z`;
    return [
      text({ x: labelEnd, y }, label, { size: fontSize, anchor: "end", colour: coplanar ? NEGATIVE : undefined }),
      text({ x: labelEnd + 8, y }, tag, { size: fontSize - 1, colour: MUTED }),
      coplanar ? element("path", { d: diamond, fill: NEGATIVE }) : "",
    ];
  });
}

/** The paper's Figure 1: complete-linkage clustering of the pairwise cancellations. Null with nothing to cluster. */
export function dendrogram(analysis: Analysis): Drawing | null {
  const { shortNames, clustering, method, factorCount } = analysis;
  if (clustering.merges.length === 0) return null;
  const layout = layoutDendrogram(analysis);
  const names = (indices: number[]): string =>
    listed(
      indices.map((i) => shorten(shortNames[i], 16)),
      6,
    );
  const absent = range(shortNames.length).filter((i) => !layout.leaves.some(({ variable }) => variable === i));
  const standing = clustering.merges.filter(({ stands }) => stands).length;
  const hasCoplanar = clustering.coplanar.length > 0;

  const altText =
    `Dendrogram of ${counted(layout.leaves.length, "variable")} by cancellation distance. ` +
    `${standing} of its ${counted(clustering.merges.length, "join")} pass the paper's test; the threshold is ${layout.threshold.value.toFixed(2)}.` +
    (hasCoplanar ? ` Coplanar: ${names(clustering.coplanar)}.` : "");
  const key = [
    standing > 0
      ? "Thick blue joins pass the paper's test of cancellation."
      : "No pair passes the paper's test of cancellation.",
    method === "refined" && "The refined method, which gave the solution, does not cut the tree at this threshold.",
    method === "key" && "The tree is a second opinion: the model was not taken from it.",
    factorCount > 0 && "Beside each name is its main factor in the solution, with + if it loads on others too.",
    hasCoplanar && "Diamonds mark coplanar variables, whose cluster is a blend of two others.",
    absent.length > 0 && `Set aside as orphans: ${names(absent)}.`,
  ].filter((sentence) => sentence !== false);
  const shapes = [...drawAxis(layout), ...drawBrackets(layout), ...drawLeaves(layout, analysis)];
  const { width, frame } = layout;
  return { id: "dendrogram", title: "Dendrogram", altText, width, height: frame.bottom + 48, shapes, key };
}
