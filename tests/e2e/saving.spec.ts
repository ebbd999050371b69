import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { encodeLink } from '../../src/lib/sketch/link';
import { firstSketch } from '../../src/lib/workbench/first-sketch';
import { FLOW_SKETCHES } from '../flow-sketches';
import { button, currentStep, open, openSketch, scrubber, seriousFindings, setCode, settled, view } from './helpers';

const withUnit = (unit: string) => firstSketch.code.replace('} m`', `} ${unit}\``);
const shows = (page: Page, unit: string) => expect(view(page, 'output')).toContainText(`harbour: 3 ${unit}`);

async function downloaded(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return download.path();
}

test('code that hangs survives a reload at once', async ({ page }) => {
  await open(page, 'playground/');
  await page.locator('[data-editor] textarea').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText('for (;;);');
  await page.reload();
  await expect(page.locator('[data-editor]')).toContainText('for (;;);');
});

test('a long input survives a reload', async ({ page }) => {
  const records = Array.from({ length: 2000 }, (_, level) => ({ value: { gauge: 'pier', time: 1, level } }));
  await openSketch(page, { ...firstSketch, inputs: { tides: { records } } });
  await setCode(page, withUnit('ft'));
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(view(page, 'output')).toContainText('pier: 1999 ft');
});

test('two tabs that edit one sketch both keep their work', async ({ page, context }) => {
  await open(page, 'playground/');
  await setCode(page, withUnit('start'));
  const other = await context.newPage();
  await open(other, 'playground/');
  await shows(other, 'start');
  await setCode(page, withUnit('one'));
  await setCode(other, withUnit('two'));
  await expect(other.getByText('Both are kept')).toBeVisible();
  await Promise.all([page.reload(), other.reload()]);
  await shows(page, 'one');
  await shows(other, 'two');
});

test('a link opens at its moment, and never replaces saved work', async ({ page }) => {
  await open(page, 'playground/');
  await setCode(page, withUnit('mine'));
  await scrubber(page).press('ArrowLeft');
  await scrubber(page).press('Shift+ArrowLeft');
  const step = await currentStep(page);
  await button(page, 'Share').click();
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/#sketch=/);
  expect(await seriousFindings(page)).toEqual([]);
  const link = await field.inputValue();
  await page.keyboard.press('Escape');
  await page.goto(link);
  await expect(page.getByText('Saves when you edit')).toBeVisible();
  await settled(page);
  expect(await currentStep(page)).toBe(step);
  await setCode(page, withUnit('theirs'));
  await button(page, 'My sketches').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole('dialog').getByRole('listitem').last().getByRole('button').first().click();
  await shows(page, 'mine');
});

test('a broken link says what is wrong, and the playground still opens', async ({ page }) => {
  await open(page, `playground/${(await encodeLink({ sketch: firstSketch })).slice(0, 200)}`);
  await expect(page.getByText('This link is cut off.')).toBeVisible();
  await page.goto('playground/#sketch=2.abc.3');
  await expect(page.getByText('made by a newer Tidemark')).toBeVisible();
});

test('a deleted sketch comes back by undo, or from a backup', async ({ page }) => {
  await open(page, 'playground/');
  await page.getByLabel('Name of this sketch').fill('Tides');
  await button(page, 'My sketches').click();
  const backup = await downloaded(page, () => button(page, 'Export everything').click());
  await button(page, 'Delete Tides').click();
  await button(page, 'Undo').click();
  await button(page, 'Delete Tides').click();
  await expect(page.getByText('No sketches yet')).toBeVisible();
  await page.locator('dialog footer input[type=file]').setInputFiles(backup);
  await expect(button(page, 'Delete Tides')).toBeVisible();
});

test('progress moves to another browser by way of the course page', async ({ page, browser, baseURL }) => {
  await open(page, 'learn/late-records/');
  await page.goto('learn/');
  const backup = await downloaded(page, () => button(page, 'Export everything').click());
  const other = await browser.newPage({ baseURL });
  await other.goto('learn/', { waitUntil: 'networkidle' });
  const resume = other.getByRole('link', { name: /^Continue.*Late records/ });
  await expect(resume).toBeHidden();
  await other.locator('input[type=file]').setInputFiles(backup);
  await expect(resume).toBeVisible();
  await other.close();
});

test('blocked storage warns, and the playground works on', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  });
  await open(page, 'playground/');
  await expect(page.getByText('This browser blocks storage')).toBeVisible();
  await setCode(page, withUnit('ft'));
  await shows(page, 'ft');
  expect(readFileSync(await downloaded(page, () => button(page, 'Export everything').click()), 'utf8')).toContain(
    '} ft',
  );
});

test('full storage warns', async ({ page }) => {
  await open(page, 'playground/');
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size > 8;) {
      try {
        localStorage.setItem(`${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await setCode(page, withUnit('ft'));
  await expect(page.getByText('Browser storage is full')).toBeVisible();
  await shows(page, 'ft');
});

test('a picture keeps the signs that the page draws with styles alone, and leaves the page as it was', async ({
  page,
}) => {
  await openSketch(page, FLOW_SKETCHES.crash, { at: 3500 });
  const chart = view(page, 'checkpoints').locator('.body');
  await expect(chart).toContainText('crash');
  const elements = await chart.locator('*').count();
  await button(page, 'Export Checkpoints').click();
  const svg = String(readFileSync(await downloaded(page, () => page.getByRole('menuitem', { name: 'SVG' }).click())));
  // The crash's cross.
  expect(svg).toMatch(/<path d="M 4 5.2[^>]*scale\(1.5\)" fill="rgb\(189, 35, 54\)"/);
  expect(svg).toContain('<linearGradient');
  await expect(chart.locator('*')).toHaveCount(elements);
});

test('the output and a picture are exported', async ({ page }) => {
  await open(page, 'playground/');
  const exported = async (pane: string, item: string) => {
    await button(page, `Export ${pane}`).click();
    return readFileSync(await downloaded(page, () => page.getByRole('menuitem', { name: item }).click()));
  };
  expect(String(await exported('Output', 'CSV'))).toContain('"print","harbour: 3 m"');
  const svg = String(await exported('Timeline', 'SVG'));
  expect(svg).toMatch(/^<svg xmlns[^]*<circle[^]*harbour|^<svg xmlns[^]*harbour[^]*<circle/);
  expect(svg).not.toMatch(/var\(--|foreignObject/);
  const png = await exported('Timeline', 'PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual([
    'PNG',
    2 * Number(/width="(\d+)"/.exec(svg)![1]),
  ]);
});
