import { isNumeric } from './numbers';

const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CNY|RMB|JPY|INR|CHF|CAD|AUD|HKD|元|円`;
const AMOUNT = new RegExp(
  String.raw`^(\()?([-+−])?(?:(?:${CURRENCY})\s?([-+−]?[\d.,'’\s]{1,30})|([\d.,'’\s]{1,30}?)\s?(?:${CURRENCY}))(\))?$`,
  'u',
);

/** The number in an amount of money, as it is spelt: `-1,200.50` of `($1,200.50)`. */
export function numberInAmount(cell: string): string | undefined {
  const found = AMOUNT.exec(cell);
  if (!found || !found[1] !== !found[5]) return undefined;
  const number = (found[1] ? '-' : (found[2] ?? '')) + (found[3] ?? found[4]);
  return isNumeric(number) ? number : undefined;
}

export function currenciesOf(cells: string[]): string[] {
  const signs = cells.filter(numberInAmount).map((cell) => cell.replace(/[-+−()\d.,'’\s]/g, ''));
  return [...new Set(signs)];
}
