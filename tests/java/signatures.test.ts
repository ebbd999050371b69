import { expect, test } from 'vitest';
import { libraryClass } from '../../src/lib/java/compiler/types/library';
import { has } from '../../src/lib/java/compiler/types/symbols';
import { describeLibrary } from '../../src/lib/java/manifest';

test('the signatures cover all that the library has; if not, run npm run java:signatures', () => {
  const stale = Object.entries(describeLibrary()).flatMap(([name, [, statics, methods]]) => {
    const symbol = libraryClass(name);
    if (!symbol) return [name];
    const simulated = new Set(`${statics} ${methods}`.split(' ').map((entry) => entry.split(/[:$]/)[0]));
    const members = [...symbol.members.fields.values(), ...[...symbol.members.methods.values()].flat()];
    return members
      .filter((member) => has(member, 'nameOnly') && simulated.has(member.name))
      .map((member) => `${name}.${member.name}`);
  });
  expect(stale).toEqual([]);
});
