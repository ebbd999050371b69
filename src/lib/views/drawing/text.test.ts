import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brieflyIn } from '../shared/brief';
import { fitText, FONTS, textWidth } from './text';

test('a Chinese character is a full square, and one outside the basic plane counts once', () => {
  expect(['ab', '温度', '𠮷'].map((text) => textWidth(text, FONTS.code))).toEqual([12, 20, 10]);
  expect(fitText('北京市朝阳区', FONTS.code, 40)).toBe('北京市…');
});

test('text that is cut to a width keeps within it, in any script', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '7', '温', '，', '𠮷') });
  const check = fc.property(text, fc.integer({ min: 0, max: 120 }), (text, width) => {
    for (const cut of [fitText(text, FONTS.note, width), brieflyIn([text], FONTS.note, width)]) {
      expect(textWidth(cut, FONTS.note)).toBeLessThanOrEqual(width);
      expect(cut.isWellFormed()).toBe(true);
    }
  });
  fc.assert(check, { seed: 1, numRuns: 500 });
});
