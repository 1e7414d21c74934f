import { useRef, useState } from "preact/hooks";
import { ScfaError } from "../input/errors";
import type { Remedy } from "../input/types";
import type { Watch } from "../worker/protocol";
import { inPaneWords, paneStatement } from "./analysis/note-words";

export interface Message {
  tone: "success" | "info" | "warning" | "error";
  text: string;
  details?: string[];
  remedies?: Remedy[];
  /** A next step, offered as a link. */
  action?: { label: string; onClick(): void };
}

export interface Running {
  stage: string;
  /** Undefined while it is unknown. */
  fraction?: number;
  /** Undefined for work that cannot be cancelled. */
  cancel?: () => void;
}

type Work = (watch: Required<Watch>) => Promise<Message | void>;

/** The one thing that the pane is doing for the user, and how the last one ended. */
export interface Activity {
  running: Running | null;
  message: Message | null;
  /** Does nothing while other work runs. Whatever `work` throws becomes a message. */
  perform(stage: string, work: Work, options?: { cancelable: boolean }): void;
  say(message: Message | null): void;
}

/** Success, or a warning if there is anything to add. */
export const outcome = (text: string, details: string[]): Message => ({
  tone: details.length > 0 ? "warning" : "success",
  text,
  details,
});

export function describeError(error: unknown): string {
  if (error instanceof ScfaError) return inPaneWords(error.note);
  return `Something went wrong (${error instanceof Error ? error.message : String(error)}). Try again.`;
}

/** An error for a place that offers its remedies as buttons. */
export const errorMessage = (error: unknown): Message =>
  error instanceof ScfaError
    ? { tone: "error", text: paneStatement(error.note), remedies: error.note.remedies }
    : { tone: "error", text: describeError(error) };

export function useActivity(firstMessage: Message | null = null): Activity {
  const [running, setRunning] = useState<Running | null>(null);
  const [message, say] = useState(firstMessage);
  // State lags until the next render, which a second click can beat.
  const isBusy = useRef(false);

  async function perform(stage: string, work: Work, cancelable: boolean): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    const controller = new AbortController();
    const { signal } = controller;
    const stop = () => {
      controller.abort();
      setRunning({ stage: "Cancelling" });
    };
    const cancel = cancelable ? stop : undefined;
    const onProgress = (fraction: number, stage: string) => {
      if (!signal.aborted) setRunning({ stage, fraction: fraction || undefined, cancel });
    };
    say(null);
    onProgress(0, stage);
    try {
      say((await work({ signal, onProgress })) ?? null);
    } catch (error) {
      if (signal.aborted && error === signal.reason) say({ tone: "info", text: "Cancelled. Nothing was changed." });
      else say(errorMessage(error));
    } finally {
      isBusy.current = false;
      setRunning(null);
    }
  }

  return {
    running,
    message,
    say,
    perform: (stage, work, { cancelable } = { cancelable: true }) => void perform(stage, work, cancelable),
  };
}
