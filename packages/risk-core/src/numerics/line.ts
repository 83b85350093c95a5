export interface Line {
  /** The number of pairs. */
  readonly count: number;
  readonly slope: number;
  readonly correlation: number;
}

/** The least-squares line of y on x from `first` on, over the pairs in which neither is NaN. */
export function fitLine(y: Float64Array, x: Float64Array, first = 0): Line {
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  let xx = 0;
  let xy = 0;
  let yy = 0;
  for (let t = first; t < y.length; t++) {
    const a = x[t]!;
    const b = y[t]!;
    if (Number.isNaN(a + b)) continue;
    count++;
    sumX += a;
    sumY += b;
    xx += a * a;
    xy += a * b;
    yy += b * b;
  }
  const spreadX = xx - (sumX * sumX) / count;
  const spreadY = yy - (sumY * sumY) / count;
  if (!(spreadX > 0 && spreadY > 0)) return { count, slope: 0, correlation: 0 };
  const together = xy - (sumX * sumY) / count;
  return { count, slope: together / spreadX, correlation: together / Math.sqrt(spreadX * spreadY) };
}
