import { plain } from "./figures.ts";

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A kind of run as the schema names it: `backtest-book` is "BacktestBook". */
export function typeNameOf(kind: string): string {
  return kind.split("-").map(capitalised).join("");
}

/** A name in the schema as a label: `costOfCapital` and `COST_OF_CAPITAL` are "Cost of capital". */
export function labelOf(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  return capitalised(words.replace("value at risk", "VaR"));
}

export function quantity(count: number, noun: string): string {
  return `${plain(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A sentence that says what a result's money is in. */
export function inCurrency(currency: string | null | undefined): string {
  return `In ${currency ?? "the currency of the prices"}.`;
}

/** The first few of a list, and how many are left: "A, B, C and 497 more". */
export function firstFew(items: readonly string[], shown = 3): string {
  if (items.length <= shown + 1) return items.join(", ");
  return `${items.slice(0, shown).join(", ")} and ${plain(items.length - shown)} more`;
}

/** An option's value, as it would be typed. */
export function settingText(value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if (Array.isArray(value)) {
    return value.map(settingText).join(typeof value[0] === "object" ? "; " : ", ");
  }
  return Object.entries(value)
    .map(([name, each]) => `${name} ${settingText(each)}`)
    .join(", ");
}
