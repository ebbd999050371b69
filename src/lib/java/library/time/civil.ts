// The Gregorian calendar, with days counted from 1970-01-01.
import { exception, type Throwable } from '../../core';

export type Civil = [year: number, month: number, day: number];

export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;
export const DAY_MS = 86_400_000;

export const mod = (a: number, b: number): number => ((a % b) + b) % b;
export const floorDiv = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n);
export const order = <T extends number | bigint>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);
export const longHash = (value: bigint): number => Number(BigInt.asIntN(32, value ^ (value >> 32n)));
export const dateError = (message: string): Throwable => exception('java.time.DateTimeException', message);
export const unsupported = (message: string): Throwable =>
  exception('java.time.temporal.UnsupportedTemporalTypeException', message);

export function pad(value: number | bigint, width = 2): string {
  return value < 0 ? `-${pad(-value, width)}` : String(value).padStart(width, '0');
}

export function exactLong(value: bigint): bigint {
  if (BigInt.asIntN(64, value) !== value) throw exception('ArithmeticException', 'long overflow');
  return value;
}

export const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function monthLength(month: number, leap: boolean): number {
  return month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

/** Months and days past their ends roll over. Years begin in March here, so that a leap day comes last. */
export function epochDay(year: number, month: number, day: number, julian = false): number {
  const whole = year + Math.floor((month - 3) / 12);
  const centuries = julian ? -2 : Math.floor(whole / 400) - Math.floor(whole / 100);
  const months = Math.floor((153 * mod(month - 3, 12) + 2) / 5);
  return whole * 365 + Math.floor(whole / 4) + centuries + months + day - 719_469;
}

export function civil(days: number, julian = false): Civil {
  let year = Math.floor(days / (julian ? 365.25 : 365.2425)) + 1971;
  while (epochDay(year, 1, 1, julian) > days) year--;
  let month = Math.min(12, Math.floor((days - epochDay(year, 1, 1, julian)) / 29) + 1);
  while (epochDay(year, month, 1, julian) > days) month--;
  return [year, month, days - epochDay(year, month, 1, julian) + 1];
}

/** Monday is 1. */
export const weekday = (days: number): number => mod(days + 3, 7) + 1;

/** The day on which week 1 of a period begins. `first` is the first day of a week, and `least` what week 1 must hold. */
export function firstWeekStart(periodStart: number, first: number, least: number): number {
  const before = mod(weekday(periodStart) - first, 7);
  return periodStart - before + (7 - before < least ? 7 : 0);
}

export function weekOfYear(days: number, first: number, least: number): [weekYear: number, week: number] {
  for (let year = civil(days)[0] + 1; ; year--) {
    const start = firstWeekStart(epochDay(year, 1, 1), first, least);
    if (start <= days) return [year, Math.floor((days - start) / 7) + 1];
  }
}

/** `.120`, in groups of three digits; nothing for 0. */
export function fractionText(nanos: number): string {
  return nanos ? `.${pad(nanos, 9).replace(/(000)+$/, '')}` : '';
}
