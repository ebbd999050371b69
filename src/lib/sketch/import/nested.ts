import { setField } from '../../data/plain';
import { isObject } from '../schema';

const SAMPLE = 200;
const MAX_DEPTH = 5;
const MAX_PATHS = 200;

export function valueAt(value: unknown, path: string[]): unknown {
  let part = value;
  for (const name of path) part = isObject(part) && Object.hasOwn(part, name) ? part[name] : undefined;
  return part;
}

/** Changes a field that is there. */
export function setAt(value: unknown, path: string[], field: unknown): void {
  const holder = valueAt(value, path.slice(0, -1));
  if (isObject(holder)) setField(holder, path.at(-1)!, field);
}

/** The ways to the texts and numbers that lie in objects within the records, the shortest first. */
export function nestedPaths(values: unknown[]): string[][] {
  const paths = new Map<string, string[]>();
  let level = values.slice(0, SAMPLE).map((value): [string[], unknown] => [[], value]);
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const next: typeof level = [];
    for (const [path, value] of level) {
      if (!isObject(value)) continue;
      for (const [name, field] of Object.entries(value)) {
        if (paths.size >= MAX_PATHS) return [...paths.values()];
        if (name.length > 100) continue;
        const own = [...path, name];
        if (isObject(field)) next.push([own, field]);
        else if (depth > 0 && typeof field !== 'object') paths.set(own.join('.'), own);
      }
    }
    level = next;
  }
  return [...paths.values()];
}
