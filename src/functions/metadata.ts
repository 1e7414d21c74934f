import { FORMULAS } from "./catalogue";

/** All are of type `any`: Excel would turn blanks into 0 and refuse text before a typed parameter reached us. */
const [RANGE, ...SETTINGS] = [
  {
    name: "range",
    description: "Raw data with a column for each variable, or a correlation or covariance matrix. Include the names.",
    type: "any",
    dimensionality: "matrix",
  },
  {
    name: "n",
    description: 'With a matrix, its sample size (required). With raw data, options such as "factors=5", or nothing.',
    type: "any",
    dimensionality: "matrix",
    optional: true,
  },
  {
    name: "options",
    description: 'Text such as "method=paper; alpha=0.01", a two-column range of names and values, or a codebook.',
    type: "any",
    dimensionality: "matrix",
    optional: true,
  },
];

const STATISTIC = {
  name: "name",
  description:
    'Such as "CFI", "KMO", "alpha F1" or "loading A1 F2", or a range of names. Leave it out to list them all.',
  type: "any",
  dimensionality: "matrix",
  optional: true,
};

/** The content of functions.json, which tells Excel about the formulas. Help links must be absolute, so they need the site's address. */
export function functionsMetadata(baseUrl?: string) {
  return {
    // Without this, one #N/A in the data would fail the formula before it is called.
    allowErrorForDataTypeAny: true,
    functions: FORMULAS.map(({ name, description }) => ({
      id: name,
      name,
      description,
      ...(baseUrl && { helpUrl: `${baseUrl}help.html#${name.toLowerCase()}` }),
      parameters: name === "STAT" ? [RANGE, STATISTIC, ...SETTINGS] : [RANGE, ...SETTINGS],
      result: { type: "any", dimensionality: "matrix" },
      options: { cancelable: true, requiresParameterAddresses: true },
    })),
  };
}
