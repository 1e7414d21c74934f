import type { Remedy } from "../../input/types";
import type { Message } from "../activity";
import { Button } from "./button";
import { RemedyButtons } from "./note-view";

interface Props extends Message {
  /** Without it, the message's remedies are not offered. */
  onRemedy?(remedy: Remedy): void;
  onDismiss?(): void;
}

export function MessageBar({ tone, text, details = [], action, remedies, onRemedy, onDismiss }: Props) {
  return (
    <div class={`message ${tone}`}>
      <div class="message-text">
        <p class={details.length > 0 ? "lead" : undefined}>{text}</p>
        {details.length > 0 && (
          <ul>
            {details.map((detail) => (
              <li>{detail}</li>
            ))}
          </ul>
        )}
        <div class="row">
          {onRemedy && <RemedyButtons look="link" remedies={remedies} onTake={onRemedy} />}
          {action && (
            <Button look="link" onClick={action.onClick}>
              {action.label}
            </Button>
          )}
        </div>
      </div>
      {onDismiss && <button type="button" class="dismiss" aria-label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
