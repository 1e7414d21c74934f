/** Where the site's pages are. All lie in one folder, so these addresses hold from any of them and on any host. */

/** In scfa.html, the id of the element that holds the manual, and the start of each of the manual's anchors. */
export const MANUAL_ID = "manual";

/** Workbooks and installed manifests link to help.html, and marketplaces ask for the other two. */
const OWN_FILES: Record<string, string> = { formulas: "help.html", privacy: "privacy.html", terms: "terms.html" };

/** The file that the site makes of docs/PAGE.md. */
export const pageFile = (page: string): string => OWN_FILES[page] ?? `help-${page}.html`;

export const hostedLink = (page: string, heading?: string): string => pageFile(page) + (heading ? `#${heading}` : "");

export const offlineLink = (page: string, heading?: string): string =>
  `#${MANUAL_ID}-${page}${heading ? `.${heading}` : ""}`;

/** Whether this is scfa.html, the page as one file, which has no site around it. */
export const isOffline = (): boolean => document.getElementById(MANUAL_ID) !== null;

/** The address of docs/PAGE.md, or of one of its headings. Open it in a new tab, so that the analysis stays. */
export const helpUrl = (page: string, heading?: string): string =>
  (isOffline() ? offlineLink : hostedLink)(page, heading);

export const INSTALL_PAGE = "install.html";
export const OFFLINE_PAGE = "scfa.html";
