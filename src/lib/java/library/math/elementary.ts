// HotSpot's exp, log, pow and sines nearly always give the nearest double. Browsers miss it by one bit for up to one
// argument in ten, so these work in pairs of doubles and round once.

/** The sum of a double and a far smaller one: about 32 digits. */
type Pair = [number, number];

const LN_2: Pair = [0.6931471805599453, 2.3190468138462996e-17];
const LOG10_E: Pair = [0.4342944819032518, 1.098319650216765e-17];
const HALF_PI: Pair = [1.5707963267948966, 6.123233995736766e-17];

function tidy(large: number, small: number): Pair {
  const sum = large + small;
  return [sum, small - (sum - large)];
}

function add(a: Pair, b: Pair): Pair {
  const sum = a[0] + b[0];
  const fromB = sum - a[0];
  return tidy(sum, a[0] - (sum - fromB) + (b[0] - fromB) + a[1] + b[1]);
}

/** The first 26 bits, whose products are exact. */
const upperHalf = (value: number): number => value * 134217729 - (value * 134217729 - value);

function times(a: Pair, b: Pair): Pair {
  const product = a[0] * b[0];
  const aHigh = upperHalf(a[0]);
  const bHigh = upperHalf(b[0]);
  const aLow = a[0] - aHigh;
  const bLow = b[0] - bHigh;
  const error = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  return tidy(product, error + a[0] * b[1] + a[1] * b[0]);
}

function over(a: Pair, b: Pair): Pair {
  const first = a[0] / b[0];
  return tidy(first, add(a, times(b, [-first, 0]))[0] / b[0]);
}

const INVERSE_FACTORIALS: Pair[] = [[1, 0]];
for (let n = 1; n < 24; n++) INVERSE_FACTORIALS.push(over(INVERSE_FACTORIALS[n - 1], [n, 0]));

/** The sum of x^k / (first + k × step)! */
function series(x: Pair, first: number, step: number, terms: number): Pair {
  let sum: Pair = [0, 0];
  for (let k = terms - 1; k >= 0; k--) sum = add(times(sum, x), INVERSE_FACTORIALS[first + k * step]);
  return sum;
}

const bits = new DataView(new ArrayBuffer(8));

function exponential(x: Pair): Pair {
  const twos = Math.round(x[0] / LN_2[0]);
  const [high, low] = series(add(x, times(LN_2, [-twos, 0])), 0, 1, 19);
  bits.setUint16(0, (twos + 1023) << 4);
  return [high * bits.getFloat64(0), low * bits.getFloat64(0)];
}

function logarithm(x: number): Pair {
  const guess = Math.log(x);
  return add([guess, 0], add(times([x, 0], exponential([-guess, 0])), [-1, 0]));
}

function sine(x: number, quarterTurns: number): Pair {
  const turns = Math.round(x / HALF_PI[0]);
  // One part of π at a time, since near its multiples nearly all digits cancel.
  let rest: Pair = [x, 0];
  for (const part of [...HALF_PI, -1.4973849048591698e-33]) rest = add(rest, times([part, 0], [-turns, 0]));
  const square = times(rest, [-rest[0], -rest[1]]);
  const quarter = (turns + quarterTurns) & 3;
  const [high, low] = quarter & 1 ? series(square, 0, 2, 12) : times(rest, series(square, 1, 2, 12));
  return quarter & 2 ? [-high, -low] : [high, low];
}

/** Outside this range the pairs would overflow, and the browser's answer stands. */
const isTame = (value: number): boolean => value > 1e-280 && value < 1e280;
const isTameAngle = (x: number): boolean => x !== 0 && Math.abs(x) < 1e9;

export const exp = (x: number): number => (Math.abs(x) < 640 ? exponential([x, 0])[0] : Math.exp(x));
export const log = (x: number): number => (isTame(x) ? logarithm(x)[0] : Math.log(x));
export const log10 = (x: number): number => (isTame(x) ? times(logarithm(x), LOG10_E)[0] : Math.log10(x));
export const sin = (x: number): number => (isTameAngle(x) ? sine(x, 0)[0] : Math.sin(x));
export const cos = (x: number): number => (isTameAngle(x) ? sine(x, 1)[0] : Math.cos(x));
export const tan = (x: number): number => (isTameAngle(x) ? over(sine(x, 0), sine(x, 1))[0] : Math.tan(x));

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  const rough = x ** y;
  if (!isTame(Math.abs(rough)) || !isTame(Math.abs(x)) || !isTame(Math.abs(y))) return rough;
  // A whole power can lie exactly between two doubles, as 10^23 does.
  if (Number.isInteger(x) && Number.isInteger(y) && y > 0 && y < 1000) return Number(BigInt(x) ** BigInt(y));
  return Math.sign(rough) * exponential(times(logarithm(Math.abs(x)), [y, 0]))[0];
}

export function hypot(x: number, y: number): number {
  return isTame(x * x + y * y) ? Math.sqrt(add(times([x, 0], [x, 0]), times([y, 0], [y, 0]))[0]) : Math.hypot(x, y);
}
