import type { Note } from "../input/types";
import type { Progress } from "../scfa/types";
import type { Piece } from "./pieces";
import type { tasks } from "./tasks";

type Tasks = typeof tasks;
export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

/** To a worker: the pieces of an input, then the task to run on it. */
export type Request = { piece: Piece } | { task: TaskName };

/** From a worker: any progress, then the pieces of the output and `done`, or the note of an ScfaError, or any other error's message. */
export type Reply =
  { progress: Parameters<Progress> } | { piece: Piece } | { done: true } | { refusal: Note } | { crash: string };

/** How a caller follows and cancels work. On abort, the work's promise rejects at once with the signal's reason. */
export interface Watch {
  signal?: AbortSignal;
  onProgress?: Progress;
}
