export { scalesInNames } from "../input/codebook/scales";
