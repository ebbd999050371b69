import { valueModel } from '../../data/model';

const bits = new DataView(new ArrayBuffer(8));

/** The last step of MurmurHash3, which Flink also uses alone. */
export function mixBits(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function hashLong(value: number): number {
  const long = BigInt.asUintN(64, BigInt(value));
  return Number(BigInt.asIntN(32, long ^ (long >> 32n)));
}

/** A whole number is an Integer where it fits and else a Long; any other number is a Double. */
function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) return hashLong(value);
  bits.setFloat64(0, value);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** Java's hashCode of a string, number, boolean, tuple or object of the value model; 0 for anything else, as for null. */
export function hashCode(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (valueModel && value) return valueModel.hash(value);
  return Array.isArray(value) ? value.reduce((hash: number, part) => (Math.imul(hash, 31) + hashCode(part)) | 0, 0) : 0;
}

/** The hashCode of Flink's TimeWindow: the SplitMix64 finaliser over start + end. */
export function hashWindow(start: number, end: number): number {
  let mixed = BigInt.asUintN(64, BigInt(Math.trunc(start)) + BigInt(Math.trunc(end)));
  mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
  mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
  return Number(BigInt.asIntN(32, mixed ^ (mixed >> 31n)));
}

/** Items, given in the order of insertion, as a java.util.HashMap that once held `peakSize` entries lists them. */
export function inHashMapOrder<T>(items: T[], hashOf: (item: T) => number, peakSize = items.length): T[] {
  if (items.length < 2) return items;
  let buckets = 16;
  while (peakSize > buckets * 0.75) buckets *= 2;
  const placed = items.map((item) => {
    const hash = hashOf(item);
    return { item, bucket: (hash ^ (hash >>> 16)) & (buckets - 1) };
  });
  return placed.sort((a, b) => a.bucket - b.bucket).map(({ item }) => item);
}
