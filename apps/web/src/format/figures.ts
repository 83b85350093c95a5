// How figures are written. Each function takes null, for a value that does not exist.

export type Format = (value: number | null | undefined) => string;

export const MISSING = "–";

function format(options: Intl.NumberFormatOptions): Format {
  let writer: Intl.NumberFormat | undefined;
  return (value) => {
    writer ??= new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options });
    return value == null ? MISSING : writer.format(value).replace("-", "−");
  };
}

function decimals(count: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: count, maximumFractionDigits: count };
}

function digits(count: number): Intl.NumberFormatOptions {
  return { minimumSignificantDigits: count, maximumSignificantDigits: count };
}

/** Uses `small` for a value that is nearer to zero than `limit`, but is not zero. */
function below(limit: number, small: Format, usual: Format): Format {
  return (value) => (value && Math.abs(value) < limit ? small : usual)(value);
}

/** A risk or a return: two decimals, or three digits if that is more. 0.0234 is "2.34%". */
export const percent: Format = below(
  0.01,
  format({ style: "percent", ...digits(3) }),
  format({ style: "percent", ...decimals(2) }),
);

/** A part of a whole, or a ratio: 0.4567 is "45.7%". */
export const share: Format = format({ style: "percent", ...decimals(1) });

/** A level or a tick, with no more digits than it has: 0.975 is "97.5%". */
export const level: Format = format({ style: "percent", maximumSignificantDigits: 10 });

/** A shock, with its sign: 0.1 is "+10%". */
export const change: Format = format({
  style: "percent",
  maximumSignificantDigits: 10,
  signDisplay: "exceptZero",
});

/** A move that was estimated, with its sign: 0.1234 is "+12.3%". */
export const move: Format = format({ style: "percent", ...decimals(1), signDisplay: "exceptZero" });

/** A count or a setting, with no more digits than it has. */
export const plain: Format = format({ maximumSignificantDigits: 12 });

export const oneDecimal: Format = format(decimals(1));

export const twoDecimals: Format = format(decimals(2));

/** An estimate or a statistic, whatever its size. */
export const estimate: Format = below(
  1e-5,
  format({ notation: "scientific", ...digits(3) }),
  below(1000, format(digits(4)), format(decimals(0))),
);

export const price: Format = below(10, format(digits(5)), twoDecimals);

/** An amount, without its currency. */
export const money: Format = below(100, twoDecimals, format(decimals(0)));

export const signedMoney: Format = (value) => `${value && value > 0 ? "+" : ""}${money(value)}`;

/** A large amount on an axis: 1,500,000 is "1.5M". */
export const compact: Format = format({ notation: "compact", maximumSignificantDigits: 4 });

const threeDecimals = format(decimals(3));

export const pValue: Format = (value) =>
  value != null && value < 0.001 ? "<0.001" : threeDecimals(value);
