import { font, type Font } from './figures';

/** Every font that a picture writes in, or that a list has to measure. */
export const FONTS = {
  note: font(10),
  caption: font(10, 550),
  label: font(10.5),
  title: font(10.5, 550),
  flag: font(10.5, 600),
  heading: font(11, 620),
  operator: font(11.5, 600),
  tiny: font(9, 650, 'mono'),
  code: font(10, 400, 'mono'),
  token: font(10, 650, 'mono'),
  value: font(10.5, 600, 'mono'),
  name: font(11, 600, 'mono'),
  aside: font(11, 400, 'mono'),
  row: font(12, 400, 'mono'),
};

type Ruler = (character: string, font: Font) => number;

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/u;

/** Stands in where there is no browser to ask, so that layouts can be tested and pinned. */
const modelRuler: Ruler = (character, { family, size }) =>
  size * (WIDE.test(character) ? 1 : family === 'mono' ? 0.6 : 0.55);

function browserRuler(): Ruler {
  const context = document.createElement('canvas').getContext('2d')!;
  const style = getComputedStyle(document.documentElement);
  return (character, { family, size, weight }) => {
    context.font = `${weight} ${size}px ${style.getPropertyValue(`--font-${family}`)}`;
    return context.measureText(character).width;
  };
}

let ruler: Ruler | undefined;
/** By font and code point. A character is measured once, so a jump measures nothing. */
let widths = new WeakMap<Font, Map<number, number>>();

/** To be called when a font has loaded: until then, another was measured in its place. */
export function forgetWidths(): void {
  widths = new WeakMap();
}

export function textWidth(text: string, font: Font): number {
  const known = widths.get(font) ?? widths.set(font, new Map()).get(font)!;
  let sum = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code > 0xffff) i++;
    let width = known.get(code);
    if (width === undefined) {
      ruler ??= typeof document === 'undefined' ? modelRuler : browserRuler();
      known.set(code, (width = ruler(String.fromCodePoint(code), font)));
    }
    sum += width;
  }
  return sum;
}

/** The first of some wordings that fits a width; empty if none does. */
export function firstFitting(wordings: string[], font: Font, width: number): string {
  return wordings.find((text) => textWidth(text, font) <= width) ?? '';
}

/** As much of a text as fits a width, with an ellipsis for the rest; empty if not one character does. */
export function fitText(text: string, font: Font, width: number): string {
  if (textWidth(text, font) <= width) return text;
  let [head, room] = ['', width - textWidth('…', font)];
  for (const character of text) {
    if ((room -= textWidth(character, font)) < 0) break;
    head += character;
  }
  return head && `${head.trimEnd()}…`;
}

/** The first of some wordings that fits a width, or else as much of the last as does. */
export function bestFitting(wordings: string[], font: Font, width: number): string {
  return firstFitting(wordings, font, width) || fitText(wordings.at(-1)!, font, width);
}
