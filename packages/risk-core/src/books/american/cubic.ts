/** The first of the four nodes, numbered from 0 to `last`, that are nearest to a place among them. */
export function firstOfFour(place: number, last: number): number {
  return Math.max(0, Math.min(last - 3, (place | 0) - 1));
}

/** At `t`, the cubic that is `a`, `b`, `c` and `d` at 0, 1, 2 and 3. */
export function cubic(t: number, a: number, b: number, c: number, d: number): number {
  const third = (d - a) * (1 / 6) + (b - c) * 0.5;
  return a + t * (b - a + (t - 1) * ((a + c) * 0.5 - b + (t - 2) * third));
}
