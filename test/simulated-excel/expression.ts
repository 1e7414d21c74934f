import { formatBox, heightOf, LAST_ROW, mapBox, parseBox, sizedBox, splitAddress, widthOf } from "./box";
import { invalid, NotSimulated } from "./faults";

/**
 * Formulas and their arguments: constants, references and the few native functions that the add-in writes. A value is
 * text, a number, a logical, null for a blank, `{ code }` for an error, rows of those, or `{ sheet, box }`.
 */

const TOKEN =
  /\s*(?:"((?:[^"]|"")*)"|([A-Z][\w.]*)\(|((?:(?:'(?:[^']|'')+'|[\w.]+)!)?(?:[$A-Z\d]+:[$A-Z\d]+|\$?[A-Z]{1,3}\$?\d+)(?!\w))|([\d.]+)|(\w+)|(\S))/gy;
const VALUE_ERROR = { code: "#VALUE!" };

/** `=NAME(arguments)` as a tree, and the references in it. */
export function parseFormula(formula) {
  const tokens = [...formula.text.slice(1).matchAll(TOKEN)];
  const references = [];
  const take = (sign) => tokens[0]?.[6] === sign && tokens.shift();
  const joined = (signs, part) => () => {
    let node = part();
    while (signs.includes(tokens[0]?.[6])) node = { name: tokens.shift()[6], args: [node, part()] };
    return node;
  };
  const expression = joined(["=", "<"], joined(["&"], joined(["+", "-"], joined(["*", "/"], operand))));

  /** The parts up to a closing sign. */
  function list(part, separator, end?) {
    const parts = [];
    do parts.push(part());
    while (take(separator));
    if (end && !take(end)) throw new NotSimulated(`the brackets of ${formula.text}`);
    return parts;
  }

  function operand() {
    if ([",", ")"].includes(tokens[0][6])) return { value: null };
    if (take("-")) return { value: -operand().value };
    if (take("(")) return list(expression, ",", ")")[0];
    if (take("{")) return { value: list(() => list(() => operand().value, ","), ";", "}") };
    const [, text, name, address, number, word, sign] = tokens.shift();
    if (sign) throw new NotSimulated(`the sign ${sign} in a formula`);
    if (word) return /^(TRUE|FALSE)$/.test(word) ? { value: word === "TRUE" } : { word };
    if (address) return { value: reference(address) };
    if (!name) return { value: number ? Number(number) : text.replaceAll('""', '"') };
    return { name, args: list(expression, ",", ")") };
  }

  function reference(address) {
    const { name, reference } = splitAddress(address);
    const { workbook } = formula.sheet;
    const sheet = name === null ? formula.sheet : (workbook.findSheet(name) ?? invalid(`There is no sheet ${name}.`));
    references.push({ sheet, box: parseBox(reference) });
    return references.at(-1);
  }

  return { ...expression(), references };
}

/** The cells of a reference. A whole column comes as far as the sheet is used, and a little further. */
export function cellsOf({ sheet, box }) {
  const bottom = box.bottom === LAST_ROW ? (sheet.usedWithin()?.bottom ?? 0) + 1000 : box.bottom;
  return mapBox({ ...box, bottom }, (row, column) => sheet.valueAt(row, column) ?? null);
}

const itemsOf = (value) => (value?.box ? cellsOf(value).flat() : [value].flat(2));
const textOf = (value) => (typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? ""));
const column = (count, first) => Array.from({ length: count }, (_, i) => [first + i]);

/** A function of single values, which hands an error on. */
const scalar =
  (compute) =>
  (...given) => {
    const values = given.map((value) => (value?.box ? itemsOf(value)[0] : value));
    return values.find((value) => value?.code) ?? compute(...values);
  };

/** The same for each element of arrays, where one row or column is repeated to fit the other. */
const elementwise =
  (compute) =>
  (...given) => {
    if (!given.some((value) => value?.box || Array.isArray(value))) return scalar(compute)(...given);
    const grids = given.map((value) => (value?.box ? cellsOf(value) : Array.isArray(value) ? value : [[value]]));
    const size = (lengthOf) => Math.max(...grids.map(lengthOf));
    const at = (items, index) => items[items.length === 1 ? 0 : index];
    const box = sizedBox(
      0,
      0,
      size((grid) => grid.length),
      size((grid) => grid[0].length),
    );
    return mapBox(box, (i, j) => scalar(compute)(...grids.map((grid) => at(at(grid, i), j))));
  };

/** Case does not count, text never equals a number, and a blank equals "", 0 and FALSE. */
const isEqual = (a, b) =>
  a === null || b === null ? !(a ?? b) : typeof a === typeof b && textOf(a).toLowerCase() === textOf(b).toLowerCase();

/** Text and logicals in ranges and arrays are passed over. */
const numbersIn = (values) => values.flatMap(itemsOf).filter((item) => typeof item === "number");
const sum = (...values) =>
  values.flatMap(itemsOf).find((item) => item?.code) ?? numbersIn(values).reduce((total, item) => total + item, 0);

const FUNCTIONS = {
  "&": elementwise((a, b) => textOf(a) + textOf(b)),
  "+": scalar((a, b) => a + b),
  "-": scalar((a, b) => a - b),
  "*": elementwise((a, b) => a * b),
  "/": scalar((a, b) => (b === 0 ? { code: "#DIV/0!" } : a / b)),
  "<": scalar((a, b) => a < b),
  "=": elementwise(isEqual),
  ADDRESS: (row, at) => formatBox(sizedBox(row - 1, at - 1, 1, 1)).replace(/^(\D+)/, "$$$1$$"),
  CHOOSE: elementwise((index, ...values) => values[index - 1]),
  CONCAT(...values) {
    const text = values.flatMap(itemsOf).map(textOf).join("");
    return text.length > 32_767 ? { code: "#CALC!" } : text;
  },
  COUNT: (...values) => numbersIn(values).length,
  COLUMN: ({ box }) => column(widthOf(box), box.left + 1),
  COLUMNS: ({ box }) => widthOf(box),
  IF: (test, yes, no) => itemsOf(itemsOf(test)[0] ? yes : no)[0],
  IFERROR: function ifError(value, other) {
    return Array.isArray(value) ? value.map((item) => ifError(item, other)) : value?.code ? other : value;
  },
  INDEX: ({ sheet, box }, row, at) =>
    at === 0 ? { sheet, box: sizedBox(box.top + row - 1, box.left, 1, widthOf(box)) } : invalid("INDEX of one cell."),
  ISLOGICAL: elementwise((value) => typeof value === "boolean"),
  ISNUMBER: elementwise((value) => typeof value === "number"),
  LEFT: elementwise((value, count) => textOf(value).slice(0, Math.floor(count))),
  LEN: scalar((value) => textOf(value).length),
  MID: elementwise((value, start, count) => textOf(value).substr(start - 1, count)),
  MIN: (value) => itemsOf(value).reduce((a, b) => Math.min(a, b)),
  MOD: elementwise((a, b) => (a < 1e15 ? a % b : invalid("Excel keeps 15 digits."))),
  REDUCE: (start, values, step) => itemsOf(values).reduce((result, item) => step(result, item), start),
  ROW: ({ box }) => column(heightOf(box), box.top + 1),
  ROWS: ({ box }) => heightOf(box),
  SEQUENCE: (count) => (count > 0 ? column(count, 1) : { code: "#CALC!" }),
  SUM: sum,
  SUMPRODUCT: sum,
  // Half of a surrogate pair is an error.
  UNICODE: elementwise((text) => (/^(\p{Cs}|$)/u.test(text) ? VALUE_ERROR : text.codePointAt(0))),
};

export function evaluate({ name, args, word, value }, scope = {}) {
  if (word) return word in scope ? scope[word] : { code: "#NAME?" };
  if (!name) return value;
  if (name === "LET") return evaluate(args[2], { ...scope, [args[0].word]: evaluate(args[1], scope) });
  if (name === "LAMBDA") return (a, b) => evaluate(args[2], { ...scope, [args[0].word]: a, [args[1].word]: b });
  if (!FUNCTIONS[name]) throw new NotSimulated(`the function ${name}`);
  return FUNCTIONS[name](...args.map((arg) => evaluate(arg, scope)));
}
