import { box, boxDouble, boxFloat, boxInt, boxLong, type JavaClass, type JavaNumber } from '../../core';
import { BigDecimal, BigInteger } from '../math';
import { GregorianCalendar } from '../time/calendar';
import { TimeZone } from '../time';

const BITS = { byte: 8, short: 16, int: 32, long: 64 };
export type NumberKind = keyof typeof BITS | 'float' | 'double' | 'BigDecimal' | 'BigInteger';
export type ScalarKind = NumberKind | 'boolean' | 'char' | 'String';

export function scalarKind({ name }: JavaClass): ScalarKind | undefined {
  const simple = /^(?:java\.(?:lang|math)\.)?(\w+)$/.exec(name)?.[1] ?? '';
  if (/^(String|BigDecimal|BigInteger)$/.test(simple) && name !== simple) return simple as ScalarKind;
  const kind = simple.toLowerCase().replace(/^(int)eger$|^(char)acter$/, '$1$2');
  return /^(byte|short|int|long|float|double|boolean|char)$/.test(kind) && (name !== simple || simple === kind)
    ? (kind as ScalarKind)
    : undefined;
}

export const isWholeKind = (kind: ScalarKind): boolean => kind in BITS || kind === 'BigInteger';
export const isWhole = (text: string): boolean => /^[-+]?\d+$/.test(text);
export const isDecimal = (text: string): boolean => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
export const decimal = (text: string): BigDecimal => BigDecimal.new$String(text);

/** Drops the fraction. */
function whole(text: string): bigint {
  if (/e/i.test(text)) return BigInt(Math.trunc(Math.max(-1e300, Math.min(1e300, Number(text)))));
  return BigInt(text.replace(/\..*/, '').replace(/^[-+]?$/, '0'));
}

export function fits(text: string, kind: NumberKind): boolean {
  return !(kind in BITS) || BigInt.asIntN(BITS[kind as 'int'], whole(text)) === whole(text);
}

/** A whole number that does not fit loses its high bits. */
export function numberAs(text: string, kind: NumberKind): JavaNumber {
  if (kind === 'double') return boxDouble(Number(text));
  if (kind === 'float') return boxFloat(Math.fround(Number(text)));
  if (kind === 'BigDecimal') return decimal(text);
  if (kind === 'BigInteger') return new BigInteger(whole(text));
  const value = BigInt.asIntN(BITS[kind], whole(text));
  return box(kind, kind === 'long' ? value : Number(value)) as JavaNumber;
}

/** An Integer, a Long or a BigInteger: the smallest that holds it. */
export function smallestWhole(text: string): JavaNumber {
  if (text.length < 10) return boxInt(Number(text) | 0);
  return fits(text, 'int')
    ? numberAs(text, 'int')
    : fits(text, 'long')
      ? boxLong(BigInt(text))
      : numberAs(text, 'BigInteger');
}

const ISO_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(Z|[-+]\d\d(?::?\d\d)?)?)?$/;

/** The ms of `2024-01-02T03:04:05.006+08:00`, of which the later parts may be missing. Null for any other text. */
export function isoMillis(text: string, zone: TimeZone): bigint | null {
  const parts = ISO_TIME.exec(text);
  if (!parts) return null;
  const [year, month, day, hour, minute, second] = parts.slice(1, 7).map((part) => Number(part ?? 0));
  const calendar = new GregorianCalendar(year, month - 1, day, hour, minute, second);
  if (parts[8]) zone = TimeZone.getTimeZone(`GMT${parts[8].replace('Z', '')}`);
  calendar.setTimeZone(zone);
  return calendar.getTimeInMillis() + BigInt((parts[7] ?? '').padEnd(3, '0').slice(0, 3));
}
