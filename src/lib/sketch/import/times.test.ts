import { expect, it, onTestFinished, vi } from 'vitest';
import { readData } from './read';

const read = (cells, options) => readData(`k\ttime\n${cells.map((cell) => `a\t${cell}`).join('\n')}`, options);
const times = (cells, options) => read(cells, options).input.records.map(({ value }) => value.time);
const instant = Date.UTC(2024, 0, 15, 21, 0, 1);

it.each([
  '2024-01-15 21:00:01',
  '2024-01-15T21:00:01.000Z',
  '2024-01-16T05:00:01+08:00',
  '2024/1/15 21:00:01',
  '15.01.2024 21:00:01',
  '1/15/24 9:00:01 PM',
  '15-Jan-2024 21:00:01',
  'January 15, 2024 at 9:00:01 pm',
  'Mon, 15 Jan 2024 21:00:01 GMT',
  'Mon Jan 15 21:00:01 UTC 2024',
  '2024年1月15日 21:00:01',
  '20240115210001',
  '20240115T210001Z',
  '1705352401',
  '1705352401000',
  '1705352401000999',
  '1705352401000999999',
])('reads %s', (cell) => {
  expect(read([cell]).questions).toEqual([]);
  expect(times([cell])).toEqual([instant]);
});

it('asks whether the day or the month comes first, unless a row settles it', () => {
  expect(read(['01/02/2024']).questions[0].choices.map(({ label }) => label)).toEqual([
    'Day first: 1 February 2024',
    'Month first: 2 January 2024',
  ]);
  expect(times(['01/02/2024'], { dateOrder: 'mdy' })).toEqual([Date.UTC(2024, 0, 2)]);
  expect(read(['01/02/2024', '01/13/2024'])).toMatchObject({ questions: [], time: { dateOrder: 'mdy' } });
});

it('asks for the unit of a small fraction', () => {
  expect(read(['1.5']).questions[0].option).toBe('unit');
  expect(times(['45306.875'], { unit: 'days' })).toEqual([Date.UTC(2024, 0, 15, 21)]);
});

it('names impossible, missing and misscaled times', () => {
  expect(read(['2024-01-15', '2024-02-30', '', '2024-01-16']).badRows.map(({ line }) => line)).toEqual([3, 4]);
  expect(read(['1705352401', '1705352402000', '1705352403']).badRows[0].cause).toContain('is not in seconds');
});

it('applies a zone as java.time does, also where clocks change', () => {
  const cells = ['2024-07-01 12:00', '2024-03-31 02:30', '2024-10-27 02:30', '2024-07-01 12:00Z'];
  expect(times(cells, { zone: 'Europe/Berlin' }).map((time) => new Date(time).toISOString().slice(5, 16))).toEqual([
    '07-01T10:00',
    '03-31T01:30',
    '10-27T00:30',
    '07-01T12:00',
  ]);
  expect(() => read(cells, { zone: 'Mars/Olympus' })).toThrow('not a known time zone');
});

it('takes a pattern', () => {
  expect(times(['21h00m01 15|01|2024'], { pattern: "HH'h'mm'm'ss dd|MM|yyyy" })).toEqual([instant]);
  expect(times(['2024 01 15 22:00:01 +0100'], { pattern: 'yyyy MM dd HH:mm:ss Z', zone: '+08:00' })).toEqual([instant]);
  expect(() => read(['2024-01-15'], { pattern: 'YYYY-MM-DD' })).toThrow('is not a date pattern');
});

it('joins a date to the time of day beside it', () => {
  expect(readData('date,time\n2024-01-15,21:00:01\n').input.records[0].value.date).toBe(instant);
});

it('does not take ids or durations for times', () => {
  expect(readData('order_id,response_time\n1705352401,12.5\n').time).toBeUndefined();
});

it.each([
  'Mon Jan 15 22:00:01 CET 2024',
  'Tue Jan 16 05:00:01 GMT+08:00 2024',
  '2024-01-15 13:00:01 PST',
  '2024-01-16 06:00:01 Asia/Tokyo',
  '2024-01-15T22:00:01[Europe/Paris]',
  '2024-01-15T22:00:01+01:00[Europe/Paris]',
])('takes the zone of %s', (cell) => expect(times([cell], { zone: '+03:00' })).toEqual([instant]));

it('asks which CST is meant, and tells the repeated hour by its name', () => {
  const [{ option, choices }] = read(['Tue Jan 16 05:00:01 CST 2024']).questions;
  expect([option, choices.map(({ value }) => value)]).toEqual(['zone', ['Asia/Shanghai', 'America/Chicago']]);
  expect(times(['Tue Jan 16 05:00:01 CST 2024'], { zone: 'Asia/Shanghai' })).toEqual([instant]);
  expect(times(['Sun Nov 03 01:30:00 CDT 2024', 'Sun Nov 03 01:30:00 CST 2024'], { zone: 'America/Chicago' })).toEqual([
    Date.UTC(2024, 10, 3, 6, 30),
    Date.UTC(2024, 10, 3, 7, 30),
  ]);
});

it('puts times with no year into the recent past, and counts on at New Year', () => {
  vi.setSystemTime(Date.UTC(2026, 5, 1));
  onTestFinished(() => vi.useRealTimers());
  const turn = ['Dec 31 23:00:00', 'Jan  1 01:00:00'];
  expect(times(turn)).toEqual([Date.UTC(2025, 11, 31, 23), Date.UTC(2026, 0, 1, 1)]);
  expect(times(turn, { year: 2019 })[1]).toBe(Date.UTC(2020, 0, 1, 1));
  expect(times(['Feb 29 00:00:00'])).toEqual([Date.UTC(2024, 1, 29)]);
  expect(read(['Jul  1 00:00:00']).notes.join()).toContain('is put in 2025');
});

it('asks whether the year comes first where that brings the dates closer', () => {
  expect(read(['24/01/15', '24/01/16']).questions[0].choices.map(({ value }) => value)).toEqual(['dmy', 'ymd']);
  expect(times(['24/01/15 21:00:01'], { dateOrder: 'ymd' })).toEqual([instant]);
  expect(read(['15/01/24', '16/01/24']).questions).toEqual([]);
});

it.each([
  ['EEE MMM dd HH:mm:ss zzz yyyy', 'Mon Jan 15 22:00:01 CET 2024'],
  ["uuuu-MM-dd'T'HH:mm:ssXXX'['VV']'", '2024-01-15T22:00:01+01:00[Europe/Paris]'],
  ['yyyy-MM-dd HH:mm:ss VV', '2024-01-16 06:00:01 Asia/Tokyo'],
  ['yyyy-MM-dd HH:mm:ss O', '2024-01-16 05:00:01 GMT+8'],
  ['yyyy-MM-dd HH:mm:ssZZZZZ', '2024-01-16 05:00:01+08:00'],
  ['yyyy-MM-dd[ HH:mm[:ss[.SSS]]]', '2024-01-15 21:00:01'],
  ['[yyyy-MM-dd HH:mm:ss]', '[2024-1-15 21:00:01]'],
  ['uu-DDD HH:mm:ss.n', '24-015 21:00:01.000000009'],
  ['yyyy年M月d日 ah:mm:ss', '2024年1月15日 下午9:00:01'],
  ['dd LLL yyyy HH:mm:ss a', '15 Jan 2024 21:00:01 PM'],
])('takes the pattern %s', (pattern, cell) => expect(times([cell], { pattern })).toEqual([instant]));
