import { escapeXml } from "../../report/text";
import { hostedLink, offlineLink, pageFile } from "../links";
import { header, sitePage, type Look } from "./layout";
import { renderPage, titleOf, type Page, type Places } from "./markdown";

export interface Manual {
  pages: Page[];
  /** By their paths from docs/. */
  pictures: Record<string, Buffer>;
}

/** The order of the contents: using it, understanding it, then keeping it. Any other page stands at OTHERS. */
const OTHERS = "*";
const ORDER = [
  ["first-analysis", "results", "formulas", "input", "files", "options", "study", "sharing"],
  ["methods", OTHERS, "benchmarks"],
  ["deployment", "upgrading", "command", "architecture", "excel-checklist", "privacy", "terms"],
].flat();

const rank = ({ name }: Page) => ORDER.indexOf(ORDER.includes(name) ? name : OTHERS);
const inOrder = (pages: Page[]) => [...pages].sort((a, b) => rank(a) - rank(b));

function withContents(main: string, pages: Page[], places: Places, current?: Page): string {
  const entry = (page: Page) =>
    `<a href="${places.link(page.name)}"${page === current ? ' aria-current="page"' : ""}>${escapeXml(titleOf(page))}</a>`;
  return `<div class="manual"><main>\n${main}</main>\n<nav aria-label="Manual">${inOrder(pages).map(entry).join("\n")}</nav></div>`;
}

/** The manual as files of the site, by name. */
export function hostedManual({ pages, pictures }: Manual, look: Look): Record<string, string | Buffer> {
  const places: Places = { link: hostedLink, headingId: (_, heading) => heading, picture: (path) => path };
  const files = pages.map((page) => {
    const content = withContents(renderPage(page, places), pages, places, page);
    return [pageFile(page.name), sitePage({ title: titleOf(page), content }, look)];
  });
  return { ...Object.fromEntries(files), ...pictures };
}

function dataUrl(path: string, bytes: Buffer | undefined): string {
  const type = path.endsWith(".svg") ? "svg+xml" : path.split(".").at(-1);
  return bytes ? `data:image/${type};base64,${bytes.toString("base64")}` : "";
}

/** The whole manual as the body of one page, pictures and style included. */
export function offlineManual({ pages, pictures }: Manual, look: Look): string {
  const idOf = (page: string, heading?: string) => offlineLink(page, heading).slice(1);
  const places: Places = { link: offlineLink, headingId: idOf, picture: (path) => dataUrl(path, pictures[path]) };
  const articles = inOrder(pages).map(
    (page) => `<article id="${idOf(page.name)}">${renderPage(page, places)}</article>`,
  );
  return `<style>${look.css}</style>${header(look)}${withContents(articles.join("\n"), pages, places)}`;
}
