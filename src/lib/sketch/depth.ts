import { MAX_DEPTH } from '../data/plain';

/** A run refuses records that are deeper. */
export { MAX_DEPTH };

/** The offset at which JSON text opens one level too many; -1 if it does not. */
export function findTooDeep(json: string, limit = MAX_DEPTH): number {
  if (json.length <= limit) return -1;
  for (let i = 0, depth = 0; i < json.length; i++) {
    const char = json[i];
    if (char === '"') {
      while (++i < json.length && json[i] !== '"') if (json[i] === '\\') i++;
    } else if (char === '}' || char === ']') depth--;
    else if ((char === '{' || char === '[') && ++depth > limit) return i;
  }
  return -1;
}
