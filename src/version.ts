/** The release, as in package.json. Reports and embedded analyses record it. */
export const VERSION = "1.2.0";
