import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { decodeLink, encodeLink } from './link';

const shared = {
  sketch: {
    format: 1,
    code: '// 水位 🌊',
    inputs: { in: { records: [{ value: 1 }] } },
    actions: [{ at: 5, do: 'crash' }],
  },
  moment: { at: 5, after: { kind: 'timer', nth: 2 } },
  name: 'Tides',
};
const linkOf = (data) => {
  const payload = deflateSync(data).toString('base64url');
  return `#sketch=1.${payload}.${payload.length}`;
};

it('carries a sketch and its moment, even with a bracket after it', async () => {
  expect(await decodeLink(`${await encodeLink(shared)}).`)).toEqual(shared);
  expect(await decodeLink('#heading')).toBeUndefined();
});

it('opens a link of format 1', async () => {
  expect(await decodeLink(readFileSync(new URL('fixtures/link-1.txt', import.meta.url), 'utf8'))).toEqual(shared);
});

it('opens a link that carries Java', async () => {
  const { sketch } = await decodeLink(readFileSync(new URL('fixtures/link-1-java.txt', import.meta.url), 'utf8'));
  expect(sketch).toEqual(JSON.parse(readFileSync(new URL('fixtures/sketch-2.json', import.meta.url), 'utf8')));
});

it('knows a link that is cut off anywhere', async () => {
  const link = await encodeLink(shared);
  for (let end = '#sketch='.length; end < link.length; end++)
    await expect(decodeLink(link.slice(0, end))).rejects.toThrow('cut off');
});

it('refuses altered, newer, faulty and oversized links', async () => {
  const link = await encodeLink(shared);
  await expect(decodeLink(link.slice(0, 40) + (link[40] === 'A' ? 'B' : 'A') + link.slice(41))).rejects.toThrow(
    'was changed',
  );
  await expect(decodeLink('#sketch=2.anything')).rejects.toThrow('newer Tidemark');
  await expect(decodeLink(linkOf('{"sketch":{"format":1}}'))).rejects.toThrow('code is missing');
  await expect(decodeLink(`#sketch=1.${'A'.repeat(1e6)}`)).rejects.toThrow('at most 1,000,000 characters');
  await expect(decodeLink(linkOf(Buffer.alloc(1e8)))).rejects.toThrow('at most 16 MB');
});

it('makes no link that could not be opened', async () => {
  const inputs = { in: { records: Array(20).fill({ value: ' '.repeat(1e6) }) } };
  await expect(encodeLink({ sketch: { ...shared.sketch, inputs } })).rejects.toThrow('at most 16 MB');
  await expect(encodeLink({ sketch: { ...shared.sketch, code: ' '.repeat(17e6) } })).rejects.toThrow('at most 16 MB');
});
