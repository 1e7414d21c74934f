import { lazy } from "../controls/lazy";

/** Formulas and the data card need none of it, so it is fetched while the first analysis runs. */
export const ResultView = lazy(async () => (await import(/* webpackChunkName: "answer" */ "./answer")).Answer);
