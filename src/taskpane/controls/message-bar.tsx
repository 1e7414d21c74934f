import type { Message } from "../activity";

export function MessageBar({ tone, text, details = [], onDismiss }: Message & { onDismiss?(): void }) {
  return (
    <div class={`message ${tone}`}>
      <div class="message-text">
        <p>{text}</p>
        {details.length > 0 && (
          <ul>
            {details.map((detail) => (
              <li>{detail}</li>
            ))}
          </ul>
        )}
      </div>
      {onDismiss && <button type="button" class="dismiss" aria-label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
