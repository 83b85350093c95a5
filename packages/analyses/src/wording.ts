/** A fraction as people are shown it: 0.0234 is "2.34%". */
export function percent(fraction: number, digits = 2): string {
  return `${(100 * fraction).toFixed(digits)}%`;
}

/** A risk figure, with two decimals or as many as three significant digits take. */
export function riskPercent(fraction: number): string {
  const leadingZeros = -Math.floor(Math.log10(Math.abs(100 * fraction) || 1));
  return percent(fraction, Math.min(8, Math.max(2, leadingZeros + 2)));
}

/** A level with no more digits than it has: 0.975 is "97.5%". */
export function levelPercent(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(12))}%`;
}

/** "a", "a and b", "a, b and c" */
export function inWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "1 day", "1,250 days" */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  const [whole, ...fraction] = String(
    Number.isInteger(count) ? count : Number(count.toPrecision(7)),
  ).split(".");
  const figure = [whole!.replace(/\B(?=(\d{3})+$)/g, ","), ...fraction].join(".");
  return `${figure} ${count === 1 ? noun : plural}`;
}

/** An amount of money: whole units from 1,000 up, and cents below that. */
export function money(amount: number): string {
  const text = Math.abs(amount).toFixed(Math.abs(amount) < 1000 ? 2 : 0);
  return (amount < 0 && Number(text) > 0 ? "-" : "") + text.replace(/\B(?=(\d{3})+$)/g, ",");
}
