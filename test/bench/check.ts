/**
 * The data check on real answers: harm to clean tables, questions on whole sets, and faults found.
 * Usage: npm run bench:check -- [first seed] [tables of each kind for each set] [--list]
 */
import { cleanTable, CUTS, FAULTS, faultyTable } from "../input/generators";
import { checked, fateOf, removedBy, sharedSets } from "../input/harm";

const [firstSeed = 1000, repeats = 4] = process.argv.slice(2).map(Number).filter(Number.isFinite);
const list = (...words: unknown[]) => process.argv.includes("--list") && console.log("   ", ...words);
const share = (count: number, of: number): string => `${count} of ${of} (${((100 * count) / of).toFixed(1)}%)`;

const sets = sharedSets();
let seed = firstSeed;
const draws = () => sets.flatMap((set) => Array.from({ length: repeats }, () => ({ ...set, seed: seed++ })));

const asked = sets.filter(({ name, columns }) => {
  const preview = checked(columns);
  const said = [...preview.questions.map(({ message }) => message), ...removedBy(preview)];
  if (said.length > 0) list(name, said.join(" | "));
  return said.length > 0;
});
console.log(`Whole clean sets with a question or a removal: ${share(asked.length, sets.length)}`);

let harmed = 0;
for (const cut of CUTS) {
  const outcomes = draws().map(({ name, columns, seed }) => {
    const preview = checked(cleanTable(columns, cut, seed));
    const removed = removedBy(preview);
    if (removed.length > 0) list(name, seed, removed.slice(0, 3).join(" | "));
    return { isHarmed: removed.length > 0, isAsked: preview.questions.length > 0, isStopped: preview.problem !== null };
  });
  const [removals, questions] = [outcomes.filter((one) => one.isHarmed), outcomes.filter((one) => one.isAsked)];
  const stops = outcomes.filter((one) => one.isStopped);
  harmed += removals.length;
  console.log(
    `Clean, ${cut}: removal in ${share(removals.length, outcomes.length)}, question in ${questions.length}, stop in ${stops.length}`,
  );
}
console.log(`Clean tables with a removal: ${share(harmed, CUTS.length * sets.length * repeats)}`);

let found = 0;
for (const fault of FAULTS) {
  const fates = draws().map(({ name, columns, seed }) => {
    const table = faultyTable(
      seed % 2 ? columns : cleanTable(columns, seed % 4 ? "few items" : "60 people", seed),
      fault,
      seed,
    );
    const fate = fateOf(table);
    if (fate === "missed")
      list(name, seed, table.name ?? table.code, `${table.columns[0].values.length} × ${table.columns.length}`);
    return fate;
  });
  const count = (fate: string): number => fates.filter((one) => one === fate).length;
  found += fates.length - count("missed");
  console.log(`Fault, ${fault}: mended ${count("mended")}, asked ${count("asked")}, missed ${count("missed")}`);
}
console.log(`Faults mended or asked about: ${share(found, FAULTS.length * sets.length * repeats)}`);
