import { doubleToLongBits, floatToIntBits, intBitsToFloat, longBitsToDouble } from '../lang/floats';

export interface BinaryType {
  size: number;
  toBits(value: never): bigint;
  /** Takes the bits as a signed number. */
  fromBits(bits: bigint): number | bigint;
}

/** How each primitive is laid out in bytes, by the name that it has in `getInt` or `writeInt`. */
export const BINARY_TYPES: Record<string, BinaryType> = {
  Short: { size: 2, toBits: BigInt, fromBits: Number },
  Char: { size: 2, toBits: BigInt, fromBits: (bits) => Number(bits) & 0xffff },
  Int: { size: 4, toBits: BigInt, fromBits: Number },
  Long: { size: 8, toBits: BigInt, fromBits: BigInt },
  Float: {
    size: 4,
    toBits: (value) => BigInt(floatToIntBits(value)),
    fromBits: (bits) => intBitsToFloat(Number(bits)),
  },
  Double: { size: 8, toBits: doubleToLongBits, fromBits: longBitsToDouble },
};

/** The high byte comes first. */
export function toBytes({ size, toBits }: BinaryType, value: unknown): number[] {
  const bits = toBits(value as never);
  return Array.from({ length: size }, (_, at) => Number(BigInt.asIntN(8, bits >> BigInt(8 * (size - 1 - at)))));
}

export function fromBytes({ size, fromBits }: BinaryType, bytes: number[]): number | bigint {
  const bits = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte & 0xff), 0n);
  return fromBits(BigInt.asIntN(size * 8, bits));
}
