import { isNumeric } from './numbers';

/** What Java's toString() gives for a tuple, a Row, a POJO, a record, a case class or a map. */
const PRINTED = /^(?:([+-][IUD])|([A-Z][\w$.]{0,100}) ?)?([([{])(.*)([)\]}])$/s;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const NAMED = /^ ?([\p{L}_$][\p{L}\d_$.-]{0,100})=/u;

export type Fields = [name: string, cell: string][];

/** Splits at the commas outside brackets and 'quoted' values. Undefined if the brackets do not pair up. */
function splitParts(body: string): string[] | undefined {
  const parts: string[] = [];
  let [depth, start, quoted] = [0, 0, false];
  for (let i = 0; i < body.length; i++) {
    const char = body[i];
    if (quoted) quoted = !(char === "'" && (i + 1 === body.length || ',)]}'.includes(body[i + 1])));
    else if (char === "'" && body[i - 1] === '=') quoted = true;
    else if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char) && --depth < 0) return undefined;
    else if (char === ',' && depth === 0) {
      parts.push(body.slice(start, i));
      start = i + 1;
    }
  }
  return depth === 0 ? [...parts, body.slice(start)] : undefined;
}

function namedFields(parts: string[]): Fields {
  const fields: Fields = [];
  for (const part of parts) {
    const name = NAMED.exec(part);
    // Lombok and records put no quotes around text, which may hold a comma.
    if (name) fields.push([name[1], part.slice(name[0].length)]);
    else fields.at(-1)![1] += `,${part}`;
  }
  return fields.map(([name, cell]) => [name, /^'.*'$/s.test(cell) ? cell.slice(1, -1) : cell]);
}

/** A tuple with more fields than `usual` has commas in its text. Joins that again, if only one field can be meant. */
export function joinText(fields: Fields, usual: Fields): Fields {
  const extra = fields.length - usual.length;
  if (extra <= 0 || usual[0][0] !== 'f0' || fields[0][0] !== 'f0') return fields;
  const texts = usual.flatMap(([, cell], i) => (isNumeric(cell) ? [] : i));
  if (texts.length !== 1) return fields;
  const cells = fields.map(([, cell]) => cell);
  cells.splice(texts[0], extra + 1, cells.slice(texts[0], texts[0] + extra + 1).join(','));
  return cells.map((cell, i) => [usual[i][0], cell]);
}

/** The fields of a printed value. Those without names are f0, f1, …, as in Flink; a Row's +I or -U is its `kind`. */
export function readPrinted(text: string): Fields | undefined {
  const [, kind, type, open, body, close] = PRINTED.exec(text) ?? [];
  if (!open || CLOSERS[open] !== close) return undefined;
  // A word that is counted may be a bracket, or end in one.
  const parts = splitParts(body) ?? (kind || type || !body.includes(' ') ? body.split(',') : undefined);
  if (!parts) return undefined;
  const start: Fields = kind ? [['kind', kind]] : [];
  if (NAMED.test(parts[0]) && (type || open === '{')) return [...start, ...namedFields(parts)];
  if (!kind && (open !== '(' || parts.length < 2 || text[type?.length ?? 0] === ' ')) return undefined;
  // A Row has a space after each comma, so a comma without one is part of a value.
  const cells: string[] = [];
  for (const part of parts) {
    if (open === '[' && cells.length > 0 && part[0] !== ' ') cells[cells.length - 1] += `,${part}`;
    else cells.push(part);
  }
  const spaced = cells.slice(1).every((cell) => cell[0] === ' ');
  return [...start, ...cells.map((cell, i): Fields[number] => [`f${i}`, spaced && i > 0 ? cell.slice(1) : cell])];
}
