import { Marked } from "marked";

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.55 "Segoe UI", system-ui, sans-serif; }
  main { max-width: 52rem; margin: 0 auto; padding: 1rem 1.25rem 60vh; }
  h2 { margin-top: 2.5rem; border-bottom: 1px solid #8886; }
  h3 { margin-top: 2rem; }
  :target { background: #21a36633; }
  code { font: 0.9em Consolas, Menlo, monospace; overflow-wrap: anywhere; }
  pre { padding: 0.75rem; background: #8882; white-space: pre-wrap; }
  table { border-collapse: collapse; }
  th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid #8886; text-align: left; vertical-align: top; }
  td:first-child code { white-space: nowrap; }`;

/** The site's help.html, made at build time from docs/formulas.md, so that help links work on any host. */
export function helpPage(markdown: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        // The anchors that GitHub gives the same headings.
        const id = text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        // The manual's other pages are not on the site.
        return /^[\w-]+\.md/.test(href) ? `${this.parser.parseInline(tokens)} (in the manual)` : false;
      },
    },
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<title>SCFA for Excel: formulas</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
<main>
${marked.parse(markdown, { async: false })}</main>
</html>
`;
}
