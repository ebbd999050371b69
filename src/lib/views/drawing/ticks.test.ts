import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticksOf, titleOf } from './ticks';

const labels = (...given: Parameters<typeof ticksOf>) => ticksOf(...given).map(({ label }) => label);

test('ticks fall on window edges, offset included', () => {
  expect(labels('event', { from: 0, to: 22_000 }, 200, { step: 7000, offset: 1000 })).toEqual([
    '1 s',
    '8 s',
    '15 s',
    '22 s',
  ]);
});

test('epoch times are times of day, with the date told once', () => {
  const range = { from: 1549044119_000, to: 1549044131_000 };
  expect(labels('event', range, 240, { step: 5000, offset: 0 })).toEqual(['18:02:00', '18:02:05', '18:02:10']);
  expect(titleOf('event', range)).toBe('Event time, 2019-02-01 UTC →');
});

test('an axis of several days still names its zone, and one near zero has none', () => {
  expect(titleOf('event', { from: 1549044119_000, to: 1549444119_000 })).toBe('Event time, UTC →');
  expect(titleOf('event', { from: 0, to: 30_000 })).toBe('Event time →');
});

test('days are dates', () => {
  const from = Date.UTC(2018, 1, 1);
  expect(labels('event', { from, to: from + 2 * 86_400_000 }, 180, null)).toEqual([
    '2018-02-01',
    '2018-02-02',
    '2018-02-03',
  ]);
});

test('labels never touch, at any scale', () => {
  const from = fc.integer({ min: -1e6, max: 2e12 });
  fc.assert(
    fc.property(from, fc.integer({ min: 1, max: 13 }), fc.integer({ min: 150, max: 1200 }), (from, power, width) => {
      const span = 10 ** power;
      const ticks = ticksOf('event', { from, to: from + span }, width, null);
      ticks.slice(1).forEach(({ place, label }, i) => {
        expect(((place - ticks[i].place) / span) * width).toBeGreaterThan(
          ((label.length + ticks[i].label.length) / 2) * 6,
        );
      });
    }),
    { seed: 1 },
  );
});
