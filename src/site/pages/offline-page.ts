import { WORKER_ID } from "../../worker/embedded";
import { MANUAL_ID } from "../links";
import { policy } from "../policy";
import { hashSource, htmlDocument, inlined } from "./layout";

interface OfflineParts {
  browserCheck: string;
  script: string;
  /** With every part that the site loads only when it is needed. */
  worker: string;
  css: string;
  icon: string;
  manual: string;
}

/** scfa.html: the browser page as one file. It names no other file, and its policy allows no request. */
export function offlinePage({ browserCheck, script, worker, css, icon, manual }: OfflineParts): string {
  const scripts = [browserCheck, script].map(inlined);
  return htmlDocument({
    title: "SCFA for Excel",
    policy: policy({
      scripts: scripts.map(hashSource).join(" "),
      workers: "blob:",
      styles: "'unsafe-inline'",
      images: "blob: data:",
    }),
    head: `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}"><style>${css}</style>`,
    body: `<body>
<noscript>SCFA needs JavaScript: the analysis runs in this page, on your own computer.</noscript>
<div id="app"></div>
<template id="${MANUAL_ID}">${manual}</template>
<script type="text/plain" id="${WORKER_ID}">${inlined(worker)}</script>
${scripts.map((code) => `<script>${code}</script>`).join("\n")}
</body>`,
  });
}
