import type { Analysis } from "../../analyze";
import type { Form } from "../analysis/form";
import { ChangesFold } from "./changes-fold";
import "./scales.css";
import { ValidityFold } from "./validity-fold";

/** Validity, and the place to change the model, for either solution. */
export function ScalesFolds(props: { analysis: Analysis; form: Form }) {
  if (props.analysis.factorCount === 0) return null;
  return (
    <>
      <ValidityFold {...props} />
      <ChangesFold {...props} />
    </>
  );
}
