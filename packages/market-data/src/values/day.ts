import { DAY_MS } from "../series/time.ts";
import type { DateFormat } from "../table/options.ts";
import { monthNamed } from "./month-names.ts";

export type DayFormat = Exclude<DateFormat, "epoch">;

/** Two-digit years from this one up are in the 1900s. No clock is asked, so a file never changes. */
const PIVOT = 50;
const ROC_ERA = 1911;
const BUDDHIST_ERA = 543;
export const SERIAL_OF_1970 = 25_569;
const FILLER =
  /^(?:de|del|of|r|st|nd|rd|th|er|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)$/;

function midnight(year: number, month: number, day: number): number {
  if (!(year >= 1600 && year < 2300 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return time < Date.UTC(year, month, 1) ? time : NaN;
}

function yearOf(digits: string, format: DayFormat): number {
  const year = Number(digits);
  if (digits.length === 4) return year > 2400 ? year - BUDDHIST_ERA : year;
  if (format === "roc") return year > 0 && year < 200 ? year + ROC_ERA : NaN;
  return digits.length === 2 ? year + (year < PIVOT ? 2000 : 1900) : NaN;
}

function ordered([first, second, third]: readonly string[], format: DayFormat): number {
  const day = (y: string, m: string, d: string): number =>
    m.length > 2 || d.length > 2 ? NaN : midnight(yearOf(y, format), Number(m), Number(d));
  if (first!.length === 4 || format === "ymd" || format === "roc") {
    return day(first!, second!, third!);
  }
  return format === "dmy" ? day(third!, second!, first!) : day(third!, first!, second!);
}

function compact(digits: string, format: DayFormat): number {
  if (format === "ym") {
    return /^(?:19|20)\d{4}$/.test(digits)
      ? midnight(Number(digits.slice(0, 4)), Number(digits.slice(4)), 1)
      : NaN;
  }
  const pattern = {
    ymd: /^(\d\d|\d{4})(\d\d)(\d\d)$/,
    roc: /^(\d{2,3})(\d\d)(\d\d)$/,
    // A spreadsheet drops the leading zero of 01032024.
    yearLast: digits.length === 6 ? /^(\d\d)(\d\d)(\d\d)$/ : /^(\d\d?)(\d\d)(\d{4})$/,
  }[format === "ymd" || format === "roc" ? format : "yearLast"];
  const parts = pattern.exec(digits)?.slice(1);
  return parts ? ordered(parts, format) : NaN;
}

function withMonthName(month: number, numbers: readonly string[], format: DayFormat): number {
  const [first = "", second] = numbers;
  if (second === undefined) return midnight(yearOf(first, format), month, 1);
  const yearFirst = first.length > 2 || (second.length === 2 && format === "ymd");
  const [year, day] = yearFirst ? [first, second] : [second, first];
  return numbers.length > 2 ? NaN : midnight(yearOf(year, format), month, Number(day));
}

/** The day of a spreadsheet's serial number, from 1927 to 2173, with its time to the second. */
export function fromSerial(serial: number): number {
  return Math.round((serial - SERIAL_OF_1970) * 86_400) * 1000;
}

/**
 * The midnight of a written day, in milliseconds since 1970; NaN if it is none in that format.
 * A month alone is its first day. A day that can be read one way only is read so in any order.
 */
export function parseDay(text: string, format: DayFormat): number {
  if (format === "excel") {
    return /^[1-9]\d{4}(?:[.,]\d+)?$/.test(text) ? fromSerial(Number(text.replace(",", "."))) : NaN;
  }
  if (/^\d+(?:\.0+)?$/.test(text)) return compact(text.replace(/\..*/, ""), format);
  if (format === "ym" || (text.startsWith("民") && format !== "roc")) return NaN;
  const plain = text
    .normalize("NFKD")
    .replace(/\p{M}|\(.{1,3}\)$|\*$/gu, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/^民[國国]|[年月日년월일]|(?<=^\d{4})m(?=\d)/g, " ")
    .replaceAll("ı", "i");
  if (/[^a-z\d\s.,/'‐–_-]/.test(plain)) return NaN;
  const numbers = plain.match(/\d+/g) ?? [];
  const words = (plain.match(/[a-z]+/g) ?? []).filter((word) => !FILLER.test(word));
  if (words.length > 0) {
    const month = words.length === 1 ? monthNamed(words[0]!) : 0;
    return withMonthName(month, numbers, format);
  }
  if (numbers.length === 3) {
    // 1,234,56 and 1 234.56 are not dates.
    return /\d,\d|\d \d+\.\d/.test(plain) ? NaN : ordered(numbers, format);
  }
  const month = /^(\d{4})\s*[-/ ]\s*(\d\d?)\s*$|^(\d\d?)[-/](\d{4})$/.exec(plain.trim());
  return month ? midnight(Number(month[1] ?? month[4]), Number(month[2] ?? month[3]), 1) : NaN;
}

/** 0 is Sunday. */
export function weekdayOf(time: number): number {
  return (((Math.floor(time / DAY_MS) + 4) % 7) + 7) % 7;
}

export function isWeekend(time: number): boolean {
  return weekdayOf(time) % 6 === 0;
}
