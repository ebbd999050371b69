import { exception } from '../../core';

/** One `%…` of a format string. */
export interface Specifier {
  /** From 1; 0 for the next value, and -1 for the one before. */
  index: number;
  flags: string;
  width: number | null;
  precision: number | null;
  /** In lower case; `t` for a date. */
  conversion: string;
  dateLetter: string;
  upper: boolean;
}

const SPECIFIER = /%(\d+\$)?([-#+ 0,(<]*)(\d+)?(\.\d+)?([tT])?([a-zA-Z%])/y;

export const formatError = (kind: string, message: string): Error => exception(`java.util.${kind}Exception`, message);
const unknown = (conversion: string): Error => formatError('UnknownFormatConversion', `Conversion = '${conversion}'`);
const flagsInOrder = ({ flags, upper }: Specifier, marksUpper = false): string =>
  [...'-^#+ 0,(<'].filter((flag) => (flag === '^' ? marksUpper && upper : flags.includes(flag))).join('');

export function specifierText(specifier: Specifier): string {
  const { index, width, precision, conversion, dateLetter, upper } = specifier;
  const sizes = `${width ?? ''}${precision === null ? '' : `.${precision}`}`;
  const letter = upper ? conversion.toUpperCase() : conversion;
  return `%${flagsInOrder(specifier)}${index > 0 ? `${index}$` : ''}${sizes}${letter}${dateLetter}`;
}

export function forbidFlags({ flags, conversion, dateLetter }: Specifier, forbidden: string): void {
  const flag = [...forbidden].find((flag) => flags.includes(flag));
  if (flag)
    throw formatError('FormatFlagsConversionMismatch', `Conversion = ${dateLetter || conversion}, Flags = ${flag}`);
}

function check(specifier: Specifier): void {
  const { conversion, flags, width, precision, dateLetter } = specifier;
  const has = (...wanted: string[]): boolean => wanted.every((flag) => flags.includes(flag));
  const illegalFlags = (): Error => formatError('IllegalFormatFlags', `Flags = '${flagsInOrder(specifier, true)}'`);
  const noPrecision = (): void => {
    if (precision !== null) throw formatError('IllegalFormatPrecision', String(precision));
  };
  const needWidth = (): void => {
    if (width === null && /[-0]/.test(flags)) throw formatError('MissingFormatWidth', specifierText(specifier));
  };
  if ('bhs'.includes(conversion)) {
    if (conversion !== 's') forbidFlags(specifier, '#');
    if (has('-')) needWidth();
    forbidFlags(specifier, '+ 0,(');
  } else if ('ct'.includes(conversion)) {
    noPrecision();
    if (!'HIklMNLQpsSTzZaAbBCdehjmrRYyDFc'.includes(dateLetter)) throw unknown(`t${dateLetter}`);
    forbidFlags(specifier, '#+ 0,(');
    needWidth();
  } else if ('%n'.includes(conversion)) {
    noPrecision();
    if (conversion === 'n' && width !== null) throw formatError('IllegalFormatWidth', String(width));
    if (flags !== '' && flags + conversion !== '-%') throw illegalFlags();
    needWidth();
  } else {
    needWidth();
    if (has('+', ' ') || has('-', '0')) throw illegalFlags();
    if ('dox'.includes(conversion)) noPrecision();
    forbidFlags(specifier, { d: '#', o: ',', x: ',', e: ',', g: '#', a: '(,' }[conversion] ?? '');
  }
}

function read([, index, flags, width, precision, date, letter]: string[]): Specifier {
  if (parseInt(index) === 0) throw formatError('IllegalFormat', 'Illegal format argument index = 0');
  const twice = [...flags].find((flag, at) => flags.indexOf(flag) < at);
  if (twice) throw formatError('DuplicateFormatFlags', `Flags = '${twice}'`);
  if (!date && !'bBhHsScCdoxXeEfgGaA%n'.includes(letter)) throw unknown(letter);
  const specifier = {
    index: flags.includes('<') ? -1 : index ? parseInt(index) : 0,
    flags,
    width: width ? Number(width) : null,
    precision: precision ? Number(precision.slice(1)) : null,
    conversion: (date ?? letter).toLowerCase(),
    dateLetter: date ? letter : '',
    upper: /[A-Z]/.test(date ?? letter),
  };
  check(specifier);
  return specifier;
}

const parsed = new Map<string, (string | Specifier)[]>();

export function parseFormat(pattern: string): (string | Specifier)[] {
  const known = parsed.get(pattern);
  if (known) return known;
  const parts: (string | Specifier)[] = [];
  let at = 0;
  for (let percent; (percent = pattern.indexOf('%', at)) >= 0; at = SPECIFIER.lastIndex) {
    SPECIFIER.lastIndex = percent;
    const match = SPECIFIER.exec(pattern);
    if (!match) throw unknown(pattern[percent + 1] ?? '%');
    parts.push(pattern.slice(at, percent), read(match));
  }
  parts.push(pattern.slice(at));
  if (parsed.size > 500) parsed.clear();
  parsed.set(pattern, parts);
  return parts;
}
