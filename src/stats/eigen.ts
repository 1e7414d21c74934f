import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { type Square, toRows } from "./square";

export interface Eigen {
  /** Falling. */
  values: number[];
  /** `vectors[k]` belongs to `values[k]`. */
  vectors: number[][];
}

/** Eigenvalues and unit eigenvectors of a symmetric matrix. */
export function eigen(matrix: Square): Eigen {
  const decomposition = new EigenvalueDecomposition(new Matrix(toRows(matrix)), { assumeSymmetric: true });
  return {
    values: decomposition.realEigenvalues.reverse(),
    vectors: decomposition.eigenvectorMatrix.transpose().to2DArray().reverse(),
  };
}
