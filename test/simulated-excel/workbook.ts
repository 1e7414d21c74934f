import { cellBox, parseBox, splitAddress } from "./box";
import { Calculation } from "./calculation";
import { checkSheetName } from "./entry";
import { ExcelError, Faults } from "./faults";
import { PROFILES } from "./profiles";
import { declaredSets } from "./requirements";
import { Sheet } from "./sheet";

/** The state of a simulated workbook, and what its user can do. Tests set it up and inspect it directly. */
export class Workbook {
  name = "Book1.xlsx";
  sheets: Sheet[] = [];
  /** Names that are taken although no worksheet has them. */
  chartSheets = [];
  activeSheet: Sheet;
  /** Boxes on the active sheet; null while a picture or chart is selected. */
  selection = [cellBox(0, 0)];
  /** Each `{ id, xml }`. */
  xmlParts = [];
  isProtected = false;
  /** One of PROFILES. A test may change the settings that follow from it. */
  profile;
  /** "windows", "mac" or "web". */
  platform;
  requirementSets;
  payloadCap;
  /** False while another workbook is in front. */
  hasFocus = true;
  /** The writing requests, as Ctrl+Z would take them back: an entry for each step. */
  undoSteps = [];
  /** Set to `{ code, calls }`, the calls that match fail with that code inside an undo group. */
  groupFault = null;

  faults = new Faults();
  calculation = new Calculation(this);
  /** Every call made, named as for faults. */
  calls = [];
  requestCount = 0;
  /** Calls that are not simulated or that no Excel would accept. Any entry fails the test. */
  violations = [];
  /** Resolves when the cell edit ends; null when there is none. */
  cellEdit = null;
  onSelectionChanged = async () => {};
  onProfileChanged = async () => {};
  /** Takes the sheet, the kind of event and its box. */
  onSheetEvent;
  private ids = 0;

  /** Takes the cells of each sheet by its name, from A1, and the name of a profile. */
  constructor(sheets: Record<string, unknown[][]> = { Sheet1: [] }, profile = "strictest") {
    this.become(profile);
    for (const [name, cells] of Object.entries(sheets)) this.addSheet(name).fill("A1", cells);
    this.activeSheet = this.sheets[0];
  }

  /** Turns into another kind of Excel, also under a page that is open. */
  become(name) {
    this.profile = PROFILES[name];
    this.platform = name === "strictest" ? "windows" : name;
    this.requirementSets = declaredSets();
    this.requirementSets.ExcelApi = this.profile.excelApi ?? this.requirementSets.ExcelApi;
    this.payloadCap = this.profile.payloadCap;
    return this.onProfileChanged();
  }

  /** As when another program saves the file: the sheets get new ids, or with "shifted" each other's. */
  reissueIds(how = "new") {
    const ids = this.sheets.map(({ id }) => id);
    this.sheets.forEach((sheet, i) => (sheet.id = how === "shifted" ? ids[(i + 1) % ids.length] : this.newId()));
  }

  get sheetNames() {
    return this.sheets.map(({ name }) => name);
  }

  newId = () => `{00000000-0001-0000-0000-${String(++this.ids).padStart(12, "0")}}`;

  findSheet = (key) => this.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());

  sheet(key) {
    const sheet = this.findSheet(key);
    if (!sheet) throw new ExcelError("ItemNotFound", `There is no sheet ${key}.`);
    return sheet;
  }

  addSheet(name) {
    checkSheetName(name);
    this.checkStructure();
    if (this.findSheet(name) || this.chartSheets.includes(name)) throw new ExcelError("ItemAlreadyExists");
    this.sheets.push(new Sheet(this, this.newId(), name));
    return this.sheets.at(-1);
  }

  renameSheet(sheet, name) {
    checkSheetName(name);
    this.checkStructure();
    if ((this.findSheet(name) ?? sheet) !== sheet || this.chartSheets.includes(name))
      throw new ExcelError("ItemAlreadyExists");
    sheet.name = name;
  }

  moveSheet(sheet, position) {
    this.checkStructure();
    if (!this.sheets[position]) throw new ExcelError("InvalidArgument");
    this.sheets = this.sheets.filter((other) => other !== sheet).toSpliced(position, 0, sheet);
  }

  deleteSheet(key) {
    this.checkStructure();
    const sheet = this.sheet(key);
    if (this.sheets.length === 1) throw new ExcelError("InvalidOperation", "A workbook needs one sheet.");
    sheet.formulas.forEach((formula) => this.calculation.forget(formula));
    this.sheets = this.sheets.filter((other) => other !== sheet);
    if (this.activeSheet === sheet) this.selectBoxes(this.sheets[0], [cellBox(0, 0)]);
  }

  /** Selects such as "Data!A1:C9,F1:F9". */
  select(address) {
    const { name, reference } = splitAddress(address);
    return this.selectBoxes(name ? this.sheet(name) : this.activeSheet, reference.split(",").map(parseBox));
  }

  selectBoxes(sheet, boxes) {
    this.activeSheet = sheet;
    this.selection = boxes;
    return this.onSelectionChanged();
  }

  /** Starts typing in a cell. Gives the function that ends the edit. */
  editCell() {
    let finish;
    this.cellEdit = new Promise((resolve) => (finish = resolve));
    return () => {
      this.cellEdit = null;
      finish();
    };
  }

  private checkStructure() {
    if (this.isProtected) throw new ExcelError("AccessDenied", "The workbook's structure is protected.");
  }
}
