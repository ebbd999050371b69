import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, it, vi } from 'vitest';
import { inputOptions, readInputFile } from './input';
import { refuseUnknownFlags } from './unknown-flags';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-'));
const told = vi.spyOn(console, 'error').mockImplementation(() => {});
afterAll(() => rmSync(folder, { recursive: true }));

function read(text, flags, name) {
  writeFileSync(join(folder, 'in.csv'), text);
  return readInputFile(join(folder, 'in.csv'), flags, name);
}

it('stops at an open question, and names the option that answers it', async () => {
  const text = 'k,time\na,01/02/2024\n';
  await expect(read(text)).rejects.toThrow(/line 2[^]*--date-order dmy[^]*--date-order mdy/);
  const flags = { input: ['us=in.csv', 'eu=in.csv'], 'date-order': ['dmy', 'us=mdy'] };
  expect((await read(text, flags, 'us')).records[0].value.time).toBe(Date.UTC(2024, 0, 2));
  expect((await read(text, flags, 'eu')).records[0].value.time).toBe(Date.UTC(2024, 1, 1));
});

it('stops at a bad row unless told to skip it', async () => {
  const text = 'k,n\na,1\nb\nc,3\n';
  await expect(read(text)).rejects.toThrow('Line 3: it has 1 value');
  expect((await read(text, { 'skip-bad-rows': true })).records).toHaveLength(2);
  expect(told).toHaveBeenLastCalledWith(expect.stringContaining('Line 3'));
});

it('names a missing file and a bad option', async () => {
  await expect(readInputFile(join(folder, 'none'))).rejects.toThrow('none: There is no such file.');
  await expect(read('a', { partitions: ['0'] })).rejects.toThrow('--partitions takes a whole number from 1 to 64');
});

it('gives a source of lines every line as it is, and those of a file all at once', async () => {
  const path = join(folder, 'lines.csv');
  writeFileSync(path, '1700000000000\r\n\r\n 1700000001000 \r\n');
  const values = ['1700000000000', '', ' 1700000001000 '];
  expect((await readInputFile(path, {}, 'a', 'socket')).records).toEqual(values.map((value) => ({ value })));
  expect((await readInputFile(path, {}, 'a', 'file')).records).toEqual(values.map((value) => ({ value, at: 0 })));
});

it('reads standard input, for one input only', async () => {
  const stdin = vi
    .spyOn(process, 'stdin', 'get')
    .mockReturnValue(Readable.from(['k,n\na', ',1\n'].map((part) => Buffer.from(part))));
  expect((await readInputFile('-', { input: ['a=-'] }, 'a')).records).toEqual([{ value: { k: 'a', n: 1 } }]);
  await expect(readInputFile('-', { input: ['a=-', 'b=-'] }, 'a')).rejects.toThrow('Only one --input');
  stdin.mockRestore();
});

it('names the option that changes what a note tells of', async () => {
  await read('start time,end time,price\n2024-01-15 09:00,2024-01-15 10:00,$5\n');
  expect(told).toHaveBeenCalledWith(expect.stringContaining("add --time 'end time'"));
  expect(told).toHaveBeenCalledWith(expect.stringContaining('Add --types price:number'));
});

it.each([
  ['--time-patern', 'time-pattern'],
  ['--timezone=UTC', 'zone'],
  ['--date-format', 'time-pattern'],
  ['--skipBadRows', 'skip-bad-rows'],
  ['-delimiter', 'delimiter'],
  ['--unit', 'time-unit'],
])('answers %s with --%s', (flag, nearest) => {
  expect(() => refuseUnknownFlags(['job.ts', flag], inputOptions)).toThrow(`Did you mean --${nearest}?`);
});

it('guesses no flag from nothing, and leaves the job its own', () => {
  expect(() => refuseUnknownFlags(['--qqq'], inputOptions)).toThrow(/^There is no option '--qqq'\.$/);
  expect(() => refuseUnknownFlags(['--zone', 'UTC', '--', '--qqq'], inputOptions)).not.toThrow();
});
