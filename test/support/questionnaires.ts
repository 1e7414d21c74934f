import { existsSync, readFileSync } from "node:fs";
import { sharedCells, sharedPath } from "./shared-data";

const indexOf = (folder) => sharedPath(`../${folder}/index.json`);

export const hasQuestionnaires = ["questionnaires", "surveys"].map(indexOf).every(existsSync);

/** Each set as { name, cells, options, key, accepted: [fewest, most], business, counts, released }. */
const setsIn = (folder) =>
  Object.entries(JSON.parse(readFileSync(indexOf(folder), "utf8"))).map(
    ([name, { kind, n, key, accepted, business = false, counts }]) => ({
      name,
      key,
      accepted,
      business,
      counts,
      released: counts.released,
      cells: sharedCells(`../${folder}/${name}.csv`),
      options: kind === "matrix" ? { n } : {},
    }),
  );

/** 25 public questionnaires, mostly of long scales. */
export const questionnaires = () => setsIn("questionnaires");

/** 21 more, nine of them business surveys of short, related scales. */
export const surveys = () => setsIn("surveys");

export const isAccepted = ({ accepted: [fewest, most] }, count) => count >= fewest && count <= most;
