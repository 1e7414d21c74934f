import { sampleCells } from "../../../src/scfa/sample";

/** Names and 150 cases of two factors, a1–a3 and b1–b3, as whole-number ratings from 0 up: A1:F151. */
export function ratings() {
  const answers = (row) =>
    [0, 1, 2, 9, 10, 3].map((column, i) => Math.max(0, Math.round(3 + row[column] + 1.2 * row[i < 3 ? 16 : 17])));
  return [["a1", "a2", "a3", "b1", "b2", "b3"], ...sampleCells().slice(1, 151).map(answers)];
}

/** A spilled table with its numbers rounded, for comparing with printed or separately computed values. */
export const rounded = (table, places = 9) =>
  Array.isArray(table)
    ? table.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toFixed(places)) + 0 : cell)))
    : table;

/** Counts in `window.tasks` the tasks sent to workers, by kind, and the workers ended as "ended". */
export const countTasks = (page) =>
  page.addInitScript(() => {
    const { postMessage, terminate } = Worker.prototype;
    const count = (kind) => (window["tasks"][kind] = (window["tasks"][kind] ?? 0) + 1);
    window["tasks"] = {};
    Worker.prototype.postMessage = function (message) {
      if (message.task) count(message.task);
      postMessage.call(this, message);
    };
    Worker.prototype.terminate = function () {
      count("ended");
      terminate.call(this);
    };
  });
