import { number } from '../number';

/** `1 record`, `1,200 records`. */
export const counted = (count: number, one: string, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export const records = (count: number) => counted(count, 'record');
export const entries = (count: number) => counted(count, 'entry', 'entries');

/** `before` and the part, or nothing if there is no part. */
export const optional = (before: string, part: string | null) => (part ? `${before}${part}` : '');

/** Only for text that starts with the catalogue's own words. */
export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
