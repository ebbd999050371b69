import { withAsciiDigits } from '../lang/character';
import { badNumber } from '../lang/checks';

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?/;

/** What `new BigDecimal(text)` holds. */
export function parseDecimal(written: string): [digits: bigint, places: number] {
  const text = withAsciiDigits(written);
  if (text === '') throw badNumber(null);
  const [mantissa, sign, whole, fraction = ''] = DECIMAL.exec(text)!;
  const rest = text.slice(mantissa.length);
  if (rest[0] === '.') throw badNumber('Character array contains more than one decimal point.');
  if (rest && !/^e/i.test(rest))
    throw badNumber(
      text.length - sign.length > 18
        ? 'Character array is missing "e" notation exponential mark.'
        : `Character ${rest[0]} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  if (/^e[+-]?$/i.test(rest)) throw badNumber(null);
  if (!/^(e[+-]?\d+)?$/i.test(rest)) throw badNumber('Not a digit.');
  if (whole + fraction === '') throw badNumber('No digits found.');
  const exponent = Number(rest.slice(1));
  if (Math.abs(exponent) >= 2 ** 31) throw badNumber('Exponent overflow.');
  return [BigInt(sign + whole + fraction), fraction.length - exponent];
}

export function plainText(digits: bigint, places: number): string {
  if (places <= 0) return digits ? digits + '0'.repeat(-places) : '0';
  const text = String(digits < 0n ? -digits : digits).padStart(places + 1, '0');
  return `${digits < 0n ? '-' : ''}${text.slice(0, -places)}.${text.slice(-places)}`;
}

export function decimalText(digits: bigint, places: number): string {
  const after = String(digits).replace('-', '').length - 1;
  const exponent = after - places;
  if (places >= 0 && exponent >= -6) return plainText(digits, places);
  return `${plainText(digits, after)}E${exponent > 0 ? '+' : ''}${exponent}`;
}
