export function dot(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let i = 0; i < left.length; i++) total += left[i]! * right[i]!;
  return total;
}

export function average(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i]!;
  return total / values.length;
}

/** The root of the mean squared deviation: the divisor is n. */
export function deviation(values: ArrayLike<number>): number {
  const mean = average(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i]! - mean) * (values[i]! - mean);
  return Math.sqrt(total / values.length);
}

/** Takes their mean off the values, in place. */
export function centre(values: Float64Array): Float64Array {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i]!;
  const mean = total / values.length;
  for (let i = 0; i < values.length; i++) values[i]! -= mean;
  return values;
}
