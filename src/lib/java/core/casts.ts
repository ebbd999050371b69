/** Java's narrowing of a double or float: towards zero, with NaN as 0, and no further than the type's ends. */
export function doubleToInt(value: number): number {
  return value >= 2147483647 ? 2147483647 : value <= -2147483648 ? -2147483648 : value | 0;
}

export function doubleToLong(value: number): bigint {
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  if (value <= -(2 ** 63)) return -(2n ** 63n);
  return Number.isNaN(value) ? 0n : BigInt(Math.trunc(value));
}

export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

/** Rounds once. Going through a double would round twice. */
export function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const sticky = size < 2n ** 53n || (size & 0x7ffn) === 0n ? size : (size & ~0x7ffn) | 0x800n;
  return Math.fround(value < 0n ? -Number(sticky) : Number(sticky));
}
