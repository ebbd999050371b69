import { cast, define } from '../../core';
import type { InputStream } from '../io/byte-streams';
import { Reader } from '../io/characters';
import { decode } from '../io/charset';
import type { Collection } from './collection';
import { ConcurrentTable } from './concurrent-table';
import { HashMap } from './hash-map';
import { Hashtable } from './hashtable';
import type { Enumeration } from './iterators';
import type { JavaMap } from './map';
import { illegalArgument } from './support';

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([^]?))/g, (_, hex?: string, letter = '') => {
    if (letter === 'u') throw illegalArgument('Malformed \\uxxxx encoding.');
    return hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter);
  });
}

function* readProperties(text: string): Generator<string[]> {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/^[ \t\f]+/, ''));
  for (let index = 0; index < lines.length;) {
    let line = lines[index++];
    if (/^([#!]|$)/.test(line)) continue;
    // An odd number of backslashes at its end continues a line.
    while (line.replaceAll('\\\\', '').endsWith('\\')) line = line.slice(0, -1) + (lines[index++] ?? '');
    yield /^((?:\\[^]|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*([^]*)$/.exec(line)!.slice(1).map(unescape);
  }
}

export class Properties extends ConcurrentTable {
  defaults: Properties | null;

  constructor(source?: number | Properties | null) {
    super(typeof source === 'number' ? source : 8);
    this.defaults = typeof source === 'object' ? source : null;
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  getProperty(key: string, fallback?: string | null): string | null {
    const value = this.findEntry(key)?.value;
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? fallback ?? null);
  }

  stringPropertyNames(): Collection<string> {
    const areTexts = (key: unknown, value: unknown): boolean => typeof key === 'string' && typeof value === 'string';
    return this.copyInto(new HashMap<string>(), areTexts).keySet();
  }

  propertyNames(): Enumeration<string> {
    return this.copyInto(new Hashtable<string>(), (key) => cast(key, 'java.lang.String') !== null).keys();
  }

  load(source: InputStream | Reader): void {
    const text = source instanceof Reader ? source.take(Infinity) : decode(source.readAllBytes(), 'ISO-8859-1');
    for (const [key, value] of readProperties(text)) this.put(key, value);
  }

  private copyInto<M extends JavaMap>(target: M, keeps: (key: unknown, value: unknown) => boolean): M {
    this.defaults?.copyInto(target, keeps);
    this.forEach({ accept: (key, value) => keeps(key, value) && target.put(key, value) });
    return target;
  }
}

define('java.util', { Properties });
