import { shortValue } from '../../explain/format';
import type { Trace } from '../../trace';
import type { Font } from '../drawing/figures';
import { firstFitting, textWidth } from '../drawing/text';

const TIME_NAME = /^(t|ts|at|time|timestamp|start|end)$|(Time|Start|End)$/;

const rounded = (text: string): string => text.replace(/(\d\.\d\d)\d{3,}/g, '$1…');

/**
 * Ways to write a value, longest first: whole, without the key that is shown beside it, without its times, and by its values alone.
 */
export function wordingsFor(value: unknown, key: unknown): string[] {
  const whole = shortValue(value, 120);
  if (typeof value === 'string') return [whole, rounded(whole), gistOf(rounded(whole), key)];
  if (typeof value !== 'object' || value === null || value instanceof Map || value instanceof Set)
    return [whole, rounded(whole)];
  const entries = Object.entries(value);
  const place = entries.findIndex(([, part]) => part === key);
  const rest = place >= 0 && entries.length > 1 ? entries.toSpliced(place, 1) : entries;
  const values = (parts: typeof entries): string =>
    rounded(parts.map(([, part]) => shortValue(part, 60)).join(', ')) || whole;
  if (Array.isArray(value)) return [whole, values(rest)];
  const named = (parts: typeof entries): string =>
    rounded(parts.map(([name, part]) => `${name}: ${shortValue(part, 60)}`).join(', ')) || whole;
  const timeless = rest.filter(([name]) => !TIME_NAME.test(name));
  const gist = timeless.length > 0 ? timeless : rest;
  return [...new Set([named(rest), named(gist), values(gist)])];
}

/** A line of text less the key and the window that it opens with, as jobs often write them. */
function gistOf(line: string, key: unknown): string {
  const name = key === undefined ? '' : String(key);
  const rest =
    name && line.startsWith(name) ? line.slice(name.length).replace(/^[\s:,=]+|^/, (gap) => (gap ? '' : name)) : line;
  return rest.replace(/^\[[^\])]*\)[\s:,=]*/, '') || line;
}

export function wordingsOf(trace: Trace, emitted: number): string[] {
  const { value, key } = trace.fact<'emitted'>(emitted);
  const wordings = wordingsFor(value, key < 0 ? undefined : trace.key(key));
  // Its place on the axis already tells an output's time.
  const hasTimes = typeof value === 'object' && wordings.length === 3;
  return hasTimes ? wordings.slice(1) : wordings;
}

/** The first wording within so many characters, or else the last one cut short. */
export function briefly(wordings: string[], characters: number): string {
  return wordings.find((text) => text.length <= characters) ?? clipMiddle(wordings.at(-1)!, characters);
}

/** As `briefly`, within so many pixels. */
export function brieflyIn(wordings: string[], font: Font, width: number): string {
  const whole = firstFitting(wordings, font, width);
  const last = wordings.at(-1)!;
  if (whole || !last) return whole;
  for (let characters = Math.floor((last.length * width) / textWidth(last, font)); characters > 0; characters--) {
    // A cut may fall within a character that takes two code units.
    const text = clipMiddle(last, characters).replace(/\p{Surrogate}/gu, '');
    if (textWidth(text, font) <= width) return text;
  }
  return '';
}

/** Cuts in the middle, as a sentence often ends in the figure that matters. Half a number would mislead, so it goes whole. */
function clipMiddle(text: string, characters: number): string {
  const head = characters < 12 ? 0 : Math.floor((characters - 1) / 3);
  const tail = text.length - (characters - 1 - head);
  const splitsNumber = (at: number): boolean => /^[\d.][\d.]$/.test(text.slice(Math.max(0, at - 1), at + 1));
  const start = splitsNumber(head) ? text.slice(0, head).replace(/[\d.]+$/, '') : text.slice(0, head);
  const end = splitsNumber(tail) ? text.slice(tail).replace(/^[\d.]+/, '') : text.slice(tail);
  // Where only words would be left, the last figure says more.
  const figure = /\d/.test(start + end) ? -1 : text.search(/(?<=\s)-?\d[\d.,]*\s\D*$/);
  if (figure > 0 && text.indexOf(' ', figure) - figure <= characters - 2)
    return `…${text.slice(figure, figure + characters - 2)}…`;
  return `${start}…${end}`;
}
