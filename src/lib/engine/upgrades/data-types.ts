import type { DataType } from '../../api/graph';
import { upgradeText as text } from '../../messages/en/upgrades';

/**
 * Why what was written as one type cannot be read as another; null if it can. A POJO may gain and lose fields, unless
 * it has to be `exact`, as a key has.
 */
export function typeConflict(saved: DataType, now: DataType, exact = false): string | null {
  const differs = text.types.differ(saved.name, now.name);
  if (saved.serializer !== now.serializer || saved.parts?.length !== now.parts?.length) return differs;
  for (const [place, part] of saved.parts?.entries() ?? []) {
    const conflict = typeConflict(part, now.parts![place], exact);
    if (conflict) return saved.name === now.name ? conflict : differs;
  }
  const [before, after] = [new Map(saved.fields), new Map(now.fields)];
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(name), after.get(name)];
    const conflict = was && is ? typeConflict(was, is, exact) : null;
    if (conflict) return text.types.inField(name, conflict);
    if (exact && !(was && is)) return text.types.otherFields(saved.name, name);
  }
  return null;
}

const DEEPEST = 4;

/** The type that a plain value would have in Java, as far as the value tells. In a key, an array is a tuple. */
export function typeOfValue(value: unknown, isKey = false, depth = 0): DataType | null {
  if (value === null || value === undefined || depth > DEEPEST) return null;
  const plain = (name: string): DataType => ({ name, serializer: name });
  if (typeof value !== 'object') return plain(typeof value);
  if (value instanceof Map || value instanceof Set) return plain(value.constructor.name);
  if (Array.isArray(value)) {
    if (!isKey) return plain('array');
    const parts = value.map((part) => typeOfValue(part, true, depth + 1));
    if (!parts.every((part) => part !== null)) return null;
    return { name: `[${parts.map(({ name }) => name).join(', ')}]`, serializer: 'tuple', parts };
  }
  const fields = Object.entries(value).flatMap(([name, part]): [string, DataType][] => {
    const type = typeOfValue(part, false, depth + 1);
    return type ? [[name, type]] : [];
  });
  return { ...plain('object'), fields };
}
