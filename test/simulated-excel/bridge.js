/**
 * Runs in the page before office.js, and stands in for the bridge that Excel for Windows gives it as
 * `window.external`. Requests go to the workbook in Node through `excelExecute`; events come back by `excelEvent`.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
function installBridge({ host, requirementSets, theme }) {
  const RICH_API = 93;
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = new Map();
  const answers = {
    GetAppType: 1,
    GetSolutionRef: "scfa",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.13127.20408",
    GetSupportedMatrix: JSON.stringify(requirementSets).toLowerCase(),
    GetSettings: { Read() {}, Write() {} },
    GetOfficeThemeInfo: JSON.stringify(theme),
  };
  const context = Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => answer]));

  const minor = (version) => Number(String(version).split(".")[1] ?? 0);
  window.excelBecomes = (next) => void (host = next);

  /** The bundle for Windows runs under every profile, so the add-in is told the profile's platform and ExcelApi here. */
  function reportProfile() {
    const factory = window.OSF._OfficeAppFactory;
    const { getContext } = factory;
    factory.getContext = () => {
      const real = getContext();
      if (!real?.requirements) return real;
      const isSetSupported = (name, version) =>
        name === "ExcelApi" ? minor(version) <= minor(host.excelApi) : real.requirements.isSetSupported(name, version);
      return Object.create(real, { platform: { value: host.platform }, requirements: { value: { isSetSupported } } });
    };
  }

  /** The npm package's office.js is older than `mergeUndoGroup`. Here a run's group travels as the request's custom data. */
  let groups;
  function addUndoGroups() {
    if (groups !== undefined || !window.Excel?.run) return;
    groups = 0;
    const { run } = window.Excel;
    window.Excel.run = (...given) => {
      const [options, work] = given;
      if (!options.mergeUndoGroup) return run(...given);
      if (minor(host.excelApi) < 20) window.excelUnknown("mergeUndoGroup before ExcelApi 1.20");
      return run(options, (context) => work(Object.assign(context, { _customData: `group ${++groups}` })));
    };
  }

  /** It is older than notes too. Counting them takes the same requests as counting comments. */
  function addNotes() {
    const sheet = window.Excel?.Worksheet?.prototype;
    if (!sheet || "notes" in sheet) return;
    const { createPropertyObject } = window.OfficeExtension.BatchApiHelper;
    Object.defineProperty(sheet, "notes", {
      get() {
        return createPropertyObject(window.Excel.CommentCollection, this, "Notes", true, 4);
      },
    });
  }

  window.external = {
    // The last field starts the shared runtime and custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext() {
      reportProfile();
      return context;
    },
    async Execute(method, [request], reply) {
      if (method !== RICH_API) return window.excelUnknown(method);
      addUndoGroups();
      addNotes();
      const undoGroup = /^group /.test(request[0]) ? request[0] : "";
      const response = await window.excelExecute(request[4], request[6], undoGroup);
      reply(safeArray([0, safeArray([200, [], response])]));
    },
    RegisterEvent(event, target, handler, reply) {
      handlers.set(event, handler);
      reply(safeArray([0]));
    },
    UnregisterEvent(event, target, reply) {
      handlers.delete(event);
      reply(safeArray([0]));
    },
  };
  window.excelEvent = (event, entries) => handlers.get(event)?.(event, safeArray(entries.map(safeArray)));
}
