import { workbookApi } from "./api/workbook";
import { ExcelError, NotSimulated } from "./faults";
import { NEEDS_FOCUS } from "./profiles";
import { introducedIn } from "./requirements";

/**
 * Answers the requests of office.js. A request is a list of actions on objects, each reached by a path. The objects
 * are those of api/: `{ type, id?, ...members }`, with the names of the public API.
 */

const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };
const DELAY_FOR_CELL_EDIT = 64;

/** The calls that Ctrl+Z takes back: those that change the file, but for its custom XML. */
const WRITES = /^(?!CustomXml).*(=|\.(add\w*|clear|delete|freeze\w+|merge|resize|set[A-Z]\w*)\(\))$/;

/** Members that travel under another name. */
const PUBLIC_NAMES = { Gridlines: "showGridlines" };

let referenceCount = 0;

const lowerFirst = (name) => name[0].toLowerCase() + name.slice(1);
const upperFirst = (name) => name[0].toUpperCase() + name.slice(1);

/** Gives a function from a request's JSON, flags and undo group to the response's JSON. */
export function createHost(workbook) {
  const references = new Map();
  let unanswered = 0;
  /** Of the request in hand: `{ isGroup, id }`. */
  let undoStep;
  const root = { ...workbookApi(workbook), _RemoveReference: (id) => void references.delete(id) };
  // What office.js calls for its own ends: starting ribbon commands and custom functions, and returning results.
  const service = {
    type: "_Service",
    notifyActionHandlerReady() {},
    // Feature 2 lets office.js return results every 200 ms instead of every 500.
    _GetEnabledFeatures: () => [2],
    _SetOsfControlContainerReadyForCustomFunctions: () => workbook.calculation.start(),
    setInvocationArrayResults: (results) => workbook.calculation.receive(results),
  };

  /** Checks a member, records its use and springs any fault set for it. */
  function use(object, wireName, suffix) {
    const name = PUBLIC_NAMES[wireName] ?? lowerFirst(wireName);
    const member = `${object.type}.${name}`;
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    if (!descriptor || (suffix === "=" && !descriptor.set)) throw new NotSimulated(member + suffix);
    const isPublic = !/(^|\.)_/.test(member);
    if (isPublic && introducedIn(member) > Number(workbook.requirementSets.ExcelApi.split(".")[1])) {
      workbook.violations.push(`${member} is not in ExcelApi ${workbook.requirementSets.ExcelApi}.`);
      throw new ExcelError("ApiNotFound");
    }
    workbook.calls.push(member + suffix);
    workbook.faults.spring(member + suffix);
    if (isPublic) applyProfile(member + suffix);
    return name;
  }

  function applyProfile(call) {
    const { hasFocus, profile, undoSteps, groupFault } = workbook;
    if (undoStep.isGroup && groupFault?.calls.test(call)) fail(groupFault.code);
    if (!hasFocus && profile.hasWindows && NEEDS_FOCUS[call]) fail(NEEDS_FOCUS[call]);
    if (profile.notUndoable.includes(call)) {
      if (undoStep.isGroup) fail("UndoNotSupported");
      undoSteps.length = 0;
    } else if (WRITES.test(call) && undoSteps.at(-1) !== undoStep.id) undoSteps.push(undoStep.id);
  }

  function identify(object) {
    if (!object.type.startsWith("Range") || object.type === "RangeFormat" || object.items) return { Id: object.id };
    object.referenceId ??= `reference-${++referenceCount}`;
    references.set(object.referenceId, object);
    return { _ReferenceId: object.referenceId };
  }

  function load(object, names) {
    if (!names?.length) throw new NotSimulated(`loading every property of a ${object.type}`);
    if (object.items) return { _Items: object.items().map((item) => load(item, names)) };
    const read = (name) => [upperFirst(name), object[use(object, name, "")]];
    return { ...identify(object), ...Object.fromEntries(names.map(read)) };
  }

  function run({ Actions, ObjectPaths }) {
    const resolved = new Map();
    const TraceIds = [];
    const argumentsOf = ({ ArgumentInfo: info }) =>
      (info?.Arguments ?? []).map((value, i) => (info.ReferencedObjectPathIds?.[i] ? resolve(value) : value));
    const resolve = (id) => {
      if (!resolved.has(id)) resolved.set(id, follow(ObjectPaths[id]));
      return resolved.get(id);
    };
    const solid = (object) => object ?? fail("InvalidObjectPath", "A null object was used.");

    function follow(path) {
      if (path.ObjectPathType === PATH.root) return root;
      if (path.ObjectPathType === PATH.reference) return references.get(path.Name) ?? fail("InvalidObjectPath");
      if (path.ObjectPathType === PATH.service) return service;
      const parent = solid(resolve(path.ParentObjectPathId));
      if (path.ObjectPathType === PATH.property) return parent[use(parent, path.Name, "")];
      return parent[use(parent, path.ObjectPathType === PATH.indexer ? "getItem" : path.Name, "()")](
        ...argumentsOf(path),
      );
    }

    function perform(action) {
      if (action.ActionType === ACTION.trace) return void TraceIds.push(action.Id);
      const object = resolve(action.ObjectPathId);
      if (action.ActionType === ACTION.instantiate) return object && identify(object);
      if (action.ActionType === ACTION.load) return object && load(object, action.QueryInfo.Select);
      if (action.Name === "_KeepReference") return null;
      if (action.ActionType === ACTION.call)
        return solid(object)[use(object, action.Name, "()")](...argumentsOf(action));
      if (action.ActionType !== ACTION.set) throw new NotSimulated(`an action of type ${action.ActionType}`);
      solid(object)[use(object, action.Name, "=")] = argumentsOf(action)[0];
    }

    const Results = [];
    for (const [index, action] of Actions.entries()) {
      try {
        Results.push({ ActionId: action.Id, Value: perform(action) ?? null });
      } catch (error) {
        if (error instanceof NotSimulated || !(error instanceof ExcelError)) workbook.violations.push(error.message);
        return { ...refusal(error.code ?? "GeneralException", error.message, index), ProcessedResults: { Results } };
      }
    }
    return { Results, TraceIds };
  }

  return async function execute(json, flags = 0, undoGroup = "") {
    workbook.requestCount++;
    const request = JSON.parse(json);
    const isAnswer = request.Actions.some(({ Name }) => Name === "SetInvocationArrayResults");
    if (!isAnswer && unanswered >= workbook.profile.requestsAtOnce)
      return JSON.stringify(refusal("GeneralException", "Wait until the previous call completes."));
    unanswered++;
    try {
      return await answer(json, request, { isAnswer, flags, undoGroup });
    } finally {
      unanswered--;
    }
  };

  async function answer(json, request, { isAnswer, flags, undoGroup }) {
    if (flags & DELAY_FOR_CELL_EDIT) await workbook.cellEdit;
    if (workbook.cellEdit && !isAnswer) return JSON.stringify(refusal("InvalidOperationInCellEditMode"));
    if (Buffer.byteLength(json) > workbook.payloadCap)
      return JSON.stringify(refusal("RequestPayloadSizeLimitExceeded"));
    undoStep = { isGroup: Boolean(undoGroup), id: undoGroup || Symbol("request") };
    const response = JSON.stringify(run(request));
    await Promise.all(workbook.faults.holds.splice(0));
    const isTooLarge = Buffer.byteLength(response) > workbook.payloadCap;
    return isTooLarge ? JSON.stringify(refusal("ResponsePayloadSizeLimitExceeded")) : response;
  }
}

const refusal = (Code, Message = Code, ActionIndex = -1) => ({ Error: { Code, Message, ActionIndex } });

function fail(code, message?): never {
  throw new ExcelError(code, message);
}
