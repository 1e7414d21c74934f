/** Gauss-Legendre nodes and weights on (0, 1), by Newton's method on the Legendre polynomial. */
function quadrature(count: number): { node: number; weight: number }[] {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 0;
    for (let step = 0; step < 6; step++) {
      let [previous, value] = [1, x];
      for (let k = 2; k <= count; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { node: (1 + x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

const [FEW, SOME, MANY] = [6, 12, 40].map(quadrature);

/**
 * For standard normals with correlation `rho`, the function that gives P(X < h, Y < k) − P(X < h)·P(Y < k).
 * That is the integral of their density over the correlation (Plackett's identity), which is smooth in arcsin(rho).
 */
export function jointExcess(rho: number): (h: number, k: number) => number {
  const angle = Math.asin(rho);
  const rule = Math.abs(rho) < 0.4 ? FEW : Math.abs(rho) < 0.8 ? SOME : MANY;
  const sines = rule.map(({ node }) => Math.sin(angle * node));
  return (h, k) => {
    const half = (h * h + k * k) / 2;
    let total = 0;
    for (let i = 0; i < sines.length; i++) {
      total += rule[i].weight * Math.exp((sines[i] * h * k - half) / (1 - sines[i] * sines[i]));
    }
    return (total * angle) / (2 * Math.PI);
  };
}

export function jointDensity(h: number, k: number, rho: number): number {
  const rest = 1 - rho * rho;
  return Math.exp((rho * h * k - (h * h + k * k) / 2) / rest) / (2 * Math.PI * Math.sqrt(rest));
}

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
