/** Values are copied and printed by functions that call themselves, and deeper ones would overflow the stack. */
export const MAX_DEPTH = 1000;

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
