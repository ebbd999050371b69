import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copy } from '../data/plain';
import { MAX_DEPTH } from './depth';
import { SketchError } from './error';
import { readData } from './import/read';
import { FORMATS } from './import/types';
import { decodeLink, encodeLink } from './link';

const FILES = [
  'name,time,price\n" a ",2024-01-15 09:00:01,$1.50\nb,Mon Jan 15 09:00:02 CET 2024,$2\n',
  '2024-01-15 09:00:01,123 [main] ERROR a.B - no [x] "y"\n\tat a.B.c(B.java:1)\n2024-01-15 09:00:02,000 [main] INFO a.B - up\n',
  '<3>Dec 31 23:59:59 h a[1]: x y\n<3>Jan  1 00:00:00 h a[1]: z\n',
  "out:1> E{k='a', ts=1705309201}\n2> (a,1)\n+I[a, 1]\n",
  'CreateTime:1705309201000\tPartition:0\tk\t{"a":{"ts":"24/03/15 09:00"}}\nCreateTime:1705309201000\tPartition:0\tk\tnull\n',
  '{"data":[{"id":12345678901234567890,"at":"2024-01-15T09:00:01[Asia/Tokyo]"},null]}',
  '{"p":{"ts_ms":1705309201000}}\nnull\n{"p":{"ts_ms":1705309202000}}\n',
];
const piece = fc.constantFrom(...'[]{}()"\'\\,;:|=>\t\n\r -09', '', 'null', '__proto__', '\uFEFF', '\uD800', ...FILES);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { maxLength: 5 });
const edited = (text, changes) =>
  changes.reduce(
    (all, [at, cut, added]) => all.slice(0, at % (all.length + 1)) + added + all.slice((at % (all.length + 1)) + cut),
    text,
  );
const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

/** Records, bad rows on lines that exist, or a refusal that has a place or is about the whole file. */
function expectAnswer(text, options) {
  let reading;
  try {
    reading = readData(text, options);
  } catch (error) {
    if (!(error instanceof SketchError)) throw error;
    return expect(error.message).toMatch(/line \d|no records|more than [\d,]+ columns/);
  }
  const places = [...reading.lines, ...reading.badRows.map(({ line }) => line)];
  const last = text.split(/[\r\n]/).length;
  expect(places.length).toBeGreaterThan(0);
  expect(places.filter((line) => !(line >= 1 && line <= last))).toEqual([]);
  expect(reading.input.records).toHaveLength(reading.lines.length);
}

describe('the file reader', () => {
  it('answers any damaged file with records or a place', () => {
    const format = fc.option(fc.constantFrom(...FORMATS), { nil: undefined, freq: 2 });
    const holds = (file, changes, format) => void expectAnswer(edited(file, changes), { format });
    fc.assert(fc.property(fc.constantFrom(...FILES), edits, format, holds), {
      seed: 1,
      numRuns: Number(process.env.FUZZ_RUNS ?? 800),
    });
  });

  // At this length, work that grows with the square would not end.
  it.each(['[a ', '" \\', '\r', '{"a":[', '{]},', '(a,', '1234567890123456\\"'])(
    'gets through a long run of %j',
    (run) => {
      for (const start of ['[', '2024-01-15 09:00:01 INFO ']) expectAnswer(start + run.repeat(100_000));
    },
  );

  it('takes only JSON that a run can copy', () => {
    const [{ value }] = readData(nested(MAX_DEPTH)).input.records;
    expect(copy(value)).toEqual(value);
  });

  it('names the line of JSON that is nested too deeply', () => {
    const { lines, badRows } = readData(`${nested(MAX_DEPTH)}\n${nested(MAX_DEPTH + 1)}\n`);
    expect({ lines, badRows }).toEqual({
      lines: [1],
      badRows: [{ line: 2, cause: expect.stringContaining('nested') }],
    });
  });
});

describe('links', () => {
  const sketchOf = (value) => ({
    format: 1,
    code: 'x',
    inputs: { a: { records: [{ at: 5, value }] } },
    actions: [{ at: 1, do: 'crash' }],
  });
  const packed = (json) => {
    const payload = deflateSync(json).toString('base64url');
    return `#sketch=1.${payload}.${payload.length}`;
  };
  const opensOrRefuses = (link) =>
    decodeLink(link).then(
      (shared) => expect(shared.sketch.code).toBeTypeOf('string'),
      (error) => {
        expect(error).toBeInstanceOf(SketchError);
        expect(error.message).not.toMatch(/Cannot read|is not a function|call stack/);
      },
    );

  it('open or are refused, whether the link or what it holds is damaged', async () => {
    const json = JSON.stringify({ sketch: sketchOf({ k: [1] }), moment: { at: 1 } });
    const holds = async (changes) => {
      await opensOrRefuses(`#sketch=${edited(packed(json).slice(8), changes)}`);
      await opensOrRefuses(packed(edited(json, changes)));
    };
    await fc.assert(fc.asyncProperty(edits, holds), { seed: 1, numRuns: 200 });
  });

  it('carry the deepest record that a file may have, and refuse a far deeper one', async () => {
    const link = (depth) => encodeLink({ sketch: sketchOf(JSON.parse(nested(depth))) });
    expect(JSON.stringify((await decodeLink(await link(MAX_DEPTH))).sketch)).toContain(nested(MAX_DEPTH));
    await expect(decodeLink(await link(1001))).rejects.toThrow('nested more than');
  });
});
