import { notSimulated } from '../../core';
import { illegalArgument } from '../lang/checks';

/** What a DecimalFormat's pattern and setters decide. */
export interface NumberStyle {
  /** The text before and after a positive number, and then a negative one. */
  affixes: [string, string, string, string];
  multiplier: number;
  minWhole: number;
  maxWhole: number;
  minPlaces: number;
  maxPlaces: number;
  groups: boolean;
  groupSize: number;
  keepsPoint: boolean;
  /** The least digits of an exponent; 0 for a plain number. */
  exponentDigits: number;
}

const AFFIX = "((?:'[^']*'|[^#0,.;'])*)";
const SIDE = `${AFFIX}([#0,.]*)(E0+)?${AFFIX}`;
const PATTERN = new RegExp(`^${SIDE}(?:;${SIDE})?$`);

export function parseNumberPattern(pattern: string): NumberStyle {
  const match = PATTERN.exec(pattern);
  if (!match || pattern.includes('¤') || !match[2] || /^E/.test(match[4]))
    throw notSimulated(`DecimalFormat("${pattern}")`);
  const [, prefix, number, exponent = 'E', suffix, negativePrefix, negativeNumber, , negativeSuffix] = match;
  const bad = (problem: string): Error => illegalArgument(`${problem} "${pattern}"`);
  if (/0.*#.*0/.test(number)) throw bad("Unexpected '0' in pattern");
  if (/\..*\./.test(number)) throw bad('Multiple decimal separators in pattern');
  // Without a zero, the digit next to the point counts as one.
  const digits = number.includes('0') ? number : number.replace(/#\.|\.#/, (pair) => pair.replace('#', '0'));
  const [whole, fraction] = digits.split('.');
  if (/,$/.test(whole) || (fraction !== undefined && (/0.*#/.test(whole) || /#.*0|,/.test(fraction))))
    throw bad('Malformed pattern');

  let multiplier = 1;
  const affix = (text: string): string =>
    text.replace(/'((?:[^']|'')+)'|''|[%‰]/g, (found, quoted?: string) => {
      if (found[0] !== "'") multiplier = found === '%' ? 100 : 1000;
      return quoted?.replaceAll("''", "'") ?? found[0];
    });
  const [before, after] = [affix(prefix), affix(suffix)];
  const scale = multiplier;
  const ownNegative = negativeNumber && (negativePrefix !== prefix || negativeSuffix !== suffix);
  const plainWhole = whole.replaceAll(',', '');
  return {
    affixes: ownNegative
      ? [before, after, affix(negativePrefix), affix(negativeSuffix)]
      : [before, after, `-${before}`, after],
    multiplier: scale,
    minWhole: plainWhole.replace(/^#*/, '').length,
    maxWhole: exponent === 'E' ? 2 ** 31 - 1 : plainWhole.length,
    minPlaces: fraction?.replaceAll('#', '').length ?? 0,
    maxPlaces: fraction?.length ?? 0,
    groups: whole.includes(','),
    groupSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    keepsPoint: fraction === '' || (fraction !== undefined && whole === ''),
    exponentDigits: exponent.length - 1,
  };
}
