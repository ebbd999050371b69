import { cast, define } from '../../core';
import type { Collection } from './collection';
import { ConcurrentTable } from './concurrent-table';
import { HashMap } from './hash-map';
import { Hashtable } from './hashtable';
import type { Enumeration } from './iterators';
import type { JavaMap } from './map';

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

  private copyInto<M extends JavaMap>(target: M, keeps: (key: unknown, value: unknown) => boolean): M {
    this.defaults?.copyInto(target, keeps);
    this.forEach({ accept: (key, value) => keeps(key, value) && target.put(key, value) });
    return target;
  }
}

define('java.util', { Properties });
