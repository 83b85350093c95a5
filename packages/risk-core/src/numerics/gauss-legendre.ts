/** ∫₀¹ f ≈ Σ weight × f(node). */
export type Quadrature = readonly { readonly node: number; readonly weight: number }[];

/** The rule that is exact for polynomials of degree under 2 × `size`. */
export function gaussLegendre(size: number): Quadrature {
  return Array.from({ length: size }, (_, index) => {
    let root = -Math.cos((Math.PI * (index + 0.75)) / (size + 0.5));
    let slope = 0;
    for (let step = 0; step < 6; step++) {
      let before = 1;
      let legendre = root;
      for (let degree = 2; degree <= size; degree++) {
        const next = ((2 * degree - 1) * root * legendre - (degree - 1) * before) / degree;
        before = legendre;
        legendre = next;
      }
      slope = (size * (before - root * legendre)) / (1 - root * root);
      root -= legendre / slope;
    }
    return { node: (1 + root) / 2, weight: 1 / ((1 - root * root) * slope * slope) };
  });
}
