import { expect, test } from 'vitest';
import { font, type Drawing } from './figures';
import { targetAt } from './hit';
import { Pen } from './pen';
import { tween } from './tween';

const palette = { color: (css: string) => css, font: () => '' };
const square = (x: number, y = 0) => ({ x, y, width: 10, height: 10 });

function drawn(draw: (pen: Pen<string>) => void, scroll = 0): Drawing<string> {
  const pen = new Pen<string>();
  draw(pen);
  return [{ clip: { x: 0, y: 0, width: 100, height: 50 }, scroll, figures: pen.figures }];
}

test('a figure that stays moves, grows and changes colour, and its words change at once', () => {
  const at = (x: number, fill: string) =>
    drawn((pen) => {
      pen.box('box', { ...square(x), width: x }, 0, { fill });
      pen.text('text', `at ${x}`, square(x), { font: font(10) });
    });
  expect(tween(at(10, '#000'), at(30, '#c80000'), palette)(0.5)[0].figures).toMatchObject([
    { x: 20, width: 20, look: { fill: 'rgb(100, 0, 0)', opacity: 1 } },
    { x: 20, text: 'at 30' },
  ]);
});

test('what comes falls in, what goes fades under it, and what has faded is dropped', () => {
  const only = (name: string, falls: boolean) => drawn((pen) => pen.for(name, { falls }).box('box', square(0), 0, {}));
  const between = tween(only('old', false), only('new', true), palette);
  expect(between(0.25)[0].figures).toMatchObject([
    { id: 'old box', y: 0, look: { opacity: 0.75 } },
    { id: 'new box', y: -13.5, look: { opacity: 0.25 } },
  ]);
  expect(tween(between(0.99), only('new', true), palette)(0)[0].figures).toHaveLength(1);
});

test('pointing finds the foremost figure with a target, where it has been scrolled to', () => {
  const drawing = drawn((pen) => {
    pen.for('a', { target: 'back' }).box('box', { x: 0, y: 0, width: 200, height: 200 }, 0, {});
    pen.for('b', { target: 'front' }).box('box', square(20, 110), 0, {});
    pen.box('plain', square(20, 110), 0, {});
    pen.for('c', { target: 'words' }).text('text', 'abcd', { x: 80, y: 130 }, { font: font(10), anchor: 'end' });
  }, 100);
  const at = (x: number, y: number) => targetAt(drawing, x, y);
  expect([at(25, 15), at(35, 15), at(65, 30), at(85, 30), at(150, 15)]).toEqual([
    'front',
    'back',
    'words',
    'back',
    undefined,
  ]);
});
