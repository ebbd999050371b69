/** A positive number as 0.digits × 10^exponent. */
export interface Digits {
  digits: string;
  exponent: number;
}

const view = new DataView(new ArrayBuffer(8));

/** A positive finite double as an odd number times a power of two. */
export function binaryParts(size: number): [odd: bigint, power: number] {
  view.setFloat64(0, size);
  const biased = view.getUint16(0) >> 4;
  let odd = (view.getBigUint64(0) & (2n ** 52n - 1n)) | (biased ? 2n ** 52n : 0n);
  let power = Math.max(biased, 1) - 1075;
  for (; !(odd & 1n); odd >>= 1n) power++;
  return [odd, power];
}

const bitsIn = (value: bigint): number => value.toString(2).length;
const bitsInPowerOfFive = (power: number): number => (power && power < 27 ? bitsIn(5n ** BigInt(power)) : power * 3);

function digitsOf(whole: bigint, scale: number): Digits {
  const text = String(whole);
  return { digits: text.replace(/0+$/, ''), exponent: text.length + scale };
}

/**
 * The digits that Java 17 finds, which are not always the fewest: 2e23 prints as 1.9999999999999998E23. It emits digits
 * until what is left is within half a gap between floating numbers. `twoAtLeast` is how Formatter asks.
 */
export function decimalDigits(size: number, isFloat = false, twoAtLeast = false): Digits {
  if (!isFloat && size >= 1e-3 && size < 1e15) {
    const [mantissa, exponent] = size.toExponential().split('e');
    if (mantissa.length <= 16) return { digits: mantissa.replace('.', ''), exponent: Number(exponent) + 1 };
  }
  const [odd, power] = binaryParts(size);
  const length = bitsIn(odd);
  const top = power + length - 1;
  const precision = isFloat ? Math.min(24, top + 150) : Math.min(53, top + 1075);
  if (power >= 0 && top <= 62) {
    const dropped = Math.max(0, Math.floor((top - precision - 1) * Math.log10(2)));
    const unit = 10n ** BigInt(dropped);
    return digitsOf((BigInt(size) + unit / 2n) / unit, dropped);
  }

  const leading = Number(odd) / 2 ** (length - 1);
  let scale = Math.floor((leading - 1.5) * 0.289529654 + 0.176091259 + top * 0.301029995663981);
  // rest / unit is the value over 10^scale, and slack / unit is half a gap.
  const [fivesAbove, fivesBelow] = [Math.max(0, -scale), Math.max(0, scale)];
  const slackPower = top - precision - (length === 1 ? 1 : 0);
  const shift = Math.min(slackPower, scale);
  let rest = (odd * 5n ** BigInt(fivesAbove)) << BigInt(power - shift);
  let slack = (5n ** BigInt(fivesAbove)) << BigInt(slackPower - shift);
  const unit = (5n ** BigInt(fivesBelow)) << BigInt(scale - shift);
  const ten = unit * 10n;
  // Java works in an int or a long where it can, and their overflow shows in the last digit.
  const needed = Math.max(
    length + power - shift + bitsInPowerOfFive(fivesAbove),
    scale - shift + 1 + bitsInPowerOfFive(fivesBelow + 1),
  );
  const width = needed < 32 ? 32 : needed < 64 ? 64 : 0;
  const wrap = (value: bigint): bigint => (width ? BigInt.asIntN(width, value) : value);

  let whole = 0n;
  for (let first = true, magnitude = scale; ; first = false, scale--) {
    whole = whole * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    slack = wrap(slack * 10n);
    const canStop = slack <= 0n || rest < slack;
    const canRoundUp = slack <= 0n || (width ? wrap(rest + slack) > ten : rest + slack >= ten);
    if (first && whole === 0n && !canRoundUp) magnitude--;
    if (first && (twoAtLeast || magnitude < -3 || magnitude >= 8)) continue;
    if (!canStop && !canRoundUp) continue;
    const pastHalf = wrap(rest * 2n - ten);
    const up = canRoundUp && (!canStop || pastHalf > 0n || (pastHalf === 0n && whole % 2n === 1n));
    return digitsOf(up ? whole + 1n : whole, scale);
  }
}

function layOut({ digits, exponent }: Digits): string {
  if (exponent < -2 || exponent > 7) return `${digits[0]}.${digits.slice(1) || '0'}E${exponent - 1}`;
  if (exponent <= 0) return `0.${'0'.repeat(-exponent)}${digits}`;
  return `${digits.slice(0, exponent).padEnd(exponent, '0')}.${digits.slice(exponent) || '0'}`;
}

function text(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return Object.is(value, -0) ? '-0.0' : `${value}.0`;
  return (value < 0 ? '-' : '') + layOut(decimalDigits(Math.abs(value), isFloat));
}

export const doubleText = (value: number): string => text(value, false);
export const floatText = (value: number): string => text(value, true);
