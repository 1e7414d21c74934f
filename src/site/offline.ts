/** What the page does differently as scfa.html, which holds the manual in itself. */
import { MANUAL_ID } from "./links";

/** Turns the page into the manual if a help link opened it, and says whether it did. */
export function showEmbeddedManual(): boolean {
  const manual = document.getElementById(MANUAL_ID);
  if (!(manual instanceof HTMLTemplateElement) || !location.hash.startsWith(`#${MANUAL_ID}-`)) return false;
  document.head.querySelector("style")?.remove();
  document.body.replaceChildren(manual.content);
  document.title = `Help · ${document.title}`;
  return true;
}
