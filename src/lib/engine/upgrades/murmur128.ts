const C1 = 0x87c37b91114253d5n;
const C2 = 0x4cf5ad432745937fn;
const BLOCK = 16;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => wrap(value << by) | (value >> (64n - by));

function avalanche(value: bigint): bigint {
  const once = wrap((value ^ (value >> 33n)) * 0xff51afd7ed558ccdn);
  const twice = wrap((once ^ (once >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return twice ^ (twice >> 33n);
}

/** MurmurHash3 (x64, 128 bits, seed 0). */
export function murmur128(bytes: Uint8Array): Uint8Array {
  const padded = new Uint8Array(bytes.length + BLOCK);
  padded.set(bytes);
  const input = new DataView(padded.buffer);
  let [low, high] = [0n, 0n];
  for (let at = 0; at < bytes.length; at += BLOCK) {
    const isWhole = at + BLOCK <= bytes.length;
    low ^= wrap(rotate(wrap(input.getBigUint64(at, true) * C1), 31n) * C2);
    if (isWhole) low = wrap((rotate(low, 27n) + high) * 5n + 0x52dce729n);
    high ^= wrap(rotate(wrap(input.getBigUint64(at + 8, true) * C2), 33n) * C1);
    if (isWhole) high = wrap((rotate(high, 31n) + low) * 5n + 0x38495ab5n);
  }
  high ^= BigInt(bytes.length);
  low = wrap((low ^ BigInt(bytes.length)) + high);
  [low, high] = [avalanche(low), avalanche(wrap(high + low))];
  const output = new DataView(new ArrayBuffer(BLOCK));
  output.setBigUint64(0, wrap(low + high), true);
  output.setBigUint64(8, wrap(low + high + high), true);
  return new Uint8Array(output.buffer);
}
