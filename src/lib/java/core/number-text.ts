/** Lays out digits as Double.toString does. The value is 0.digits × 10^exponent. */
function layOut(digits: string, exponent: number): string {
  if (exponent < -2 || exponent > 7) return `${digits[0]}.${digits.slice(1) || '0'}E${exponent - 1}`;
  if (exponent <= 0) return `0.${'0'.repeat(-exponent)}${digits}`;
  return `${digits.slice(0, exponent).padEnd(exponent, '0')}.${digits.slice(exponent) || '0'}`;
}

function text(value: number, exponential: (size: number) => string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const [mantissa, exponent] = exponential(Math.abs(value)).split('e');
  return (value < 0 ? '-' : '') + layOut(mantissa.replace('.', '').replace(/0+$/, ''), Number(exponent) + 1);
}

export function doubleText(value: number): string {
  return text(value, (size) => size.toExponential());
}

export function floatText(value: number): string {
  return text(value, (size) => {
    let digits = 0;
    while (Math.fround(Number(size.toExponential(digits))) !== size) digits++;
    return size.toExponential(digits);
  });
}
