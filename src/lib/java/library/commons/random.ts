import { define } from '../../core';
import { sharedRandom } from '../math/random';
import { defineInBoth, illegal, LANG_2, LANG_3, utility } from './names';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';

function between<T extends number | bigint>(start: T, end: T, pick: (start: T, end: T) => T): T {
  if (end < start) throw illegal('Start value must be smaller or equal to end value.');
  if (start < 0) throw illegal('Both range values must be non-negative.');
  return start === end ? start : pick(start, end);
}

const nextInt = (start?: number, end?: number): number =>
  between(start ?? 0, end ?? 2 ** 31 - 1, (a, b) => sharedRandom().nextInt(a, b));
const nextLong = (start?: bigint, end?: bigint): bigint =>
  between(start ?? 0n, end ?? 2n ** 63n - 1n, (a, b) => sharedRandom().nextLong(a, b));
const nextDouble = (start?: number, end?: number): number =>
  between(start ?? 0, end ?? Number.MAX_VALUE, (a, b) => a + (b - a) * sharedRandom().nextDouble());
const nextBoolean = (): boolean => sharedRandom().nextBoolean();

define(LANG_3, {
  RandomUtils: utility({
    nextInt,
    nextLong,
    nextDouble,
    nextBoolean,
    nextFloat: (start?: number, end?: number) => Math.fround(nextDouble(start, end ?? 3.4028234e38)),
  }),
});
define(`${LANG_2}.math`, {
  RandomUtils: utility({
    nextInt$: () => nextInt(),
    nextInt$int: (bound: number) => sharedRandom().nextInt(bound),
    nextLong: () => nextLong(),
    nextDouble: () => sharedRandom().nextDouble(),
    nextFloat: () => sharedRandom().nextFloat(),
    nextBoolean,
  }),
});

const drawnFrom =
  (characters: string) =>
  (least: number, most?: number): string => {
    const length = most === undefined ? least : nextInt(least, most);
    if (length < 0) throw illegal(`Requested random string length ${length} is less than 0.`);
    return Array.from({ length }, () => characters[sharedRandom().nextInt(characters.length)]).join('');
  };

defineInBoth('', {
  RandomStringUtils: {
    randomAlphabetic: drawnFrom(LETTERS),
    randomNumeric: drawnFrom(DIGITS),
    randomAlphanumeric: drawnFrom(LETTERS + DIGITS),
    random$int$String: (length: number, characters: string) => drawnFrom(characters)(length),
  },
});
