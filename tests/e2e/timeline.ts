import type { Page } from '@playwright/test';
import type { DrawnCanvas, Figure } from '../../src/lib/views/drawing/figures';
import type { Target } from '../../src/lib/views/timeline/draw/ink';
import type { RecordMark, WindowMark } from '../../src/lib/views/timeline/layout/marks';
import { view } from './helpers';

export const canvas = (page: Page) => view(page, 'timeline').locator('canvas');

/** What the timeline has drawn, with places in the page's pixels. */
export function figures(page: Page) {
  return canvas(page).evaluate((element: DrawnCanvas) => {
    const { left, top } = element.getBoundingClientRect();
    const placed = (element.drawing ?? []).flatMap(({ figures, scroll }) =>
      figures.map((figure) => ({ ...figure, x: left + figure.x, y: top + figure.y - scroll })),
    );
    return JSON.parse(JSON.stringify(placed)) as Figure<Target>[];
  });
}

const texts = async (page: Page) => (await figures(page)).filter((figure) => figure.kind === 'text');

export const words = async (page: Page) => (await texts(page)).map(({ text }) => text);

export async function windows(page: Page) {
  const boxes = (await figures(page)).filter(({ id, target }) => id.endsWith(' box') && target);
  return boxes.map(({ target }) => target!.mark as WindowMark);
}

/** The record with this label, and where its middle is on the page. */
export async function record(page: Page, label: string) {
  const { x, y, target } = (await texts(page)).find(({ id, text }) => id.endsWith(' label') && text === label)!;
  return { ...(target!.mark as RecordMark), x, y };
}

/** The colour that the canvas has at a place on the page, as #rrggbb. */
export function colorAt(page: Page, x: number, y: number) {
  return canvas(page).evaluate(
    (element: HTMLCanvasElement, [x, y]) => {
      const { left, top, width } = element.getBoundingClientRect();
      const scale = element.width / width;
      const { data } = element.getContext('2d')!.getImageData((x - left) * scale, (y - top) * scale, 1, 1);
      return `#${[...data.subarray(0, 3)].map((part) => part.toString(16).padStart(2, '0')).join('')}`;
    },
    [x, y],
  );
}

/** Puts fingers down at the first of the positions, moves them through the rest, and lifts them. */
export async function swipe(page: Page, positions: { x: number; y: number }[][]) {
  const input = await page.context().newCDPSession(page);
  for (const [index, touchPoints] of positions.entries())
    await input.send('Input.dispatchTouchEvent', { type: index === 0 ? 'touchStart' : 'touchMove', touchPoints });
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
