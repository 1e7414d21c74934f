import { addressOf, LAST_ROW, mapBox, overlap, parseBox, splitAddress } from "./box";
import { invalid, NotSimulated } from "./faults";

const [INVOKE, CANCEL] = [1000, 1001];
const ERROR_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };
const ARGUMENT = /((?:"(?:[^"]|"")*"|'(?:[^']|'')*'|[^,"'])*)(?:,|$)/gy;

let invocationCount = 0;

/** Calculates formulas of the form `=SCFA.NAME(arguments)` by calling the add-in, as Excel does. */
export class Calculation {
  /** How a blank cell in a range argument arrives: null, or 0 as on some builds. */
  blank = null;
  /** The add-in's functions.json. */
  metadata = { functions: [] };
  /** Delivers messages to the add-in. */
  send;
  isStarted = false;
  private dirty = new Set<object>();
  private outbox = [];
  /** By invocation id: `{ formula?, answer }`. */
  private running = new Map();
  private waiters = [];

  constructor(private workbook) {}

  /** The add-in says that it is ready for calls. */
  start() {
    this.isStarted = true;
    setImmediate(() => this.flush());
  }

  /** Calculates a formula that is in no cell, against the first sheet, and gives its values, or `{ code, message }` for an error. */
  async evaluate(text) {
    const [result] = await this.evaluateAll([text]);
    return result;
  }

  /** The same for several formulas in one recalculation. */
  evaluateAll(texts) {
    return Promise.all(texts.map((text) => this.call(...this.argumentsOf({ sheet: this.workbook.sheets[0], text }))));
  }

  /** Calls a function with any values and addresses, as for a computed array. The promise has a `cancel`. */
  call(name, values, addresses = [], formula?) {
    const definition = this.metadata.functions.find((entry) => entry.name === name);
    if (!definition) return Promise.resolve({ code: "#NAME?" });
    const { parameters, options } = definition;
    const allowsErrors = this.metadata.allowErrorForDataTypeAny;
    if (!allowsErrors && JSON.stringify(values).includes("CustomFunctionError"))
      return Promise.resolve({ code: "#VALUE!" });
    const shaped = parameters.map(({ dimensionality }, i) => {
      const value = values[i] ?? null;
      if (dimensionality === "matrix") return value === null || Array.isArray(value) ? value : [[value]];
      return Array.isArray(value) ? value[0][0] : value;
    });
    const invocationId = ++invocationCount;
    this.post(INVOKE, {
      invocationId,
      functionName: definition.id,
      parameterValues: shaped,
      parameterAddresses: options.requiresParameterAddresses ? parameters.map((_, i) => addresses[i] ?? "") : undefined,
      flags: (options.cancelable ? 1 : 0) + (allowsErrors ? 4 : 0),
    });
    const result = new Promise((answer) => this.running.set(invocationId, { formula, answer }));
    return Object.assign(result, { cancel: () => this.post(CANCEL, { invocationId }) });
  }

  /** Takes the add-in's answers. */
  receive(results) {
    for (const [id, succeeded, value, errorCode] of results) {
      const { answer } = this.running.get(id) ?? {};
      this.running.delete(id);
      answer?.(succeeded ? this.rectangle(value) : { code: ERROR_CODES[errorCode] ?? "#VALUE!", message: value });
    }
    setImmediate(() => this.flush());
  }

  private rectangle(value) {
    const isRow = (row) => Array.isArray(row) && row.length > 0 && row.length === value[0].length;
    if (!Array.isArray(value) || value.length === 0 || !value.every(isRow)) {
      this.workbook.violations.push("A formula's result is not a plain, non-empty rectangle.");
      return { code: "#VALUE!" };
    }
    if (value.some((row) => row.includes(null))) this.workbook.violations.push("A null or NaN in a result shows as 0.");
    return value.map((row) => row.map((cell) => cell ?? 0));
  }

  /** Resolves when no formula on a sheet is left to calculate. */
  settled() {
    return new Promise((resolve) => {
      this.waiters.push(resolve);
      this.flush();
    });
  }

  /** Refuses a formula as Excel does on entry. */
  check(formula) {
    const bare = formula.text.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, (text) => (text.length > 257 ? '"' : ""));
    if (bare.includes('"') || bare.split("(").length !== bare.split(")").length)
      invalid("There is a problem with this formula.");
    this.referencesOf(formula);
  }

  schedule(formula) {
    if (!/^=SCFA\.\w+\(.*\)$/s.test(formula.text)) return;
    this.forget(formula);
    formula.sheet.setResult(formula, [[{ code: "#BUSY!" }]]);
    this.dirty.add(formula);
    setImmediate(() => this.flush());
  }

  forget(formula) {
    this.dirty.delete(formula);
    for (const [invocationId, call] of this.running) {
      if (call.formula !== formula) continue;
      this.running.delete(invocationId);
      this.post(CANCEL, { invocationId });
    }
  }

  /** Recalculates the formulas that read changed cells. */
  touch(sheet, box) {
    for (const formula of this.workbook.sheets.flatMap(({ formulas }) => [...formulas.values()])) {
      if (formula.reads?.some((read) => read.sheet === sheet && overlap(read.box, box))) this.schedule(formula);
    }
  }

  flush() {
    if (!this.isStarted) return;
    for (const formula of [...this.dirty] as { sheet; reads }[]) {
      this.dirty.delete(formula);
      formula.reads = this.referencesOf(formula).filter(Boolean);
      const show = (result) => formula.sheet.setResult(formula, Array.isArray(result) ? result : [[result]]);
      this.call(...this.argumentsOf(formula), formula).then(show);
    }
    if (this.outbox.length > 0) this.send(this.outbox.splice(0));
    if (![...this.running.values()].some(({ formula }) => formula))
      this.waiters.splice(0).forEach((resolve) => setImmediate(resolve));
  }

  private post(type, message) {
    this.outbox.push([type, JSON.stringify(message)]);
    setImmediate(() => this.flush());
  }

  private parse({ text }) {
    const [, name, list = ""] = /^=SCFA\.(\w+)\((.*)\)$/s.exec(text) ?? [];
    return { name, texts: [...list.matchAll(ARGUMENT)].map(([, argument]) => argument.trim()) };
  }

  /** For each argument its `{ sheet, box }`, or null for a constant. */
  private referencesOf(formula) {
    return this.parse(formula).texts.map((text) => {
      if (text === "" || text.startsWith('"') || Number.isFinite(Number(text))) return null;
      const { name, reference } = splitAddress(text);
      if (!/^[$A-Z\d]+(:[$A-Z\d]+)?$/.test(reference)) throw new NotSimulated(`the argument ${text}`);
      const sheet =
        name === null ? formula.sheet : (this.workbook.findSheet(name) ?? invalid(`There is no sheet ${name}.`));
      return { sheet, box: parseBox(reference) };
    });
  }

  private argumentsOf(formula): [string, unknown[], string[]] {
    const { name, texts } = this.parse(formula);
    const references = this.referencesOf(formula);
    const values = texts.map((text, i) => (references[i] ? this.read(references[i]) : constant(text)));
    return [name, values, references.map((reference) => (reference ? addressOf(reference.sheet, reference.box) : ""))];
  }

  /** Hidden rows come too, and dates as their numbers. A whole column comes as far as the sheet is used, and a little further. */
  private read({ sheet, box }) {
    const bottom = box.bottom === LAST_ROW ? (sheet.usedWithin()?.bottom ?? 0) + 1000 : box.bottom;
    return mapBox({ ...box, bottom }, (row, column) => {
      const value = sheet.valueAt(row, column) ?? this.blank;
      return value?.code ? { type: "CustomFunctionError", code: value.code } : value;
    });
  }
}

function constant(text) {
  if (!text.startsWith('"')) return text === "" ? null : Number(text);
  return [...text.matchAll(/"((?:[^"]|"")*)"/g)].map(([, part]) => part.replaceAll('""', '"')).join("");
}
