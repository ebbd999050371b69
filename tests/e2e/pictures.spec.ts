import { expect, test } from '@playwright/test';
import { FLOW_SKETCHES } from '../flow-sketches';
import { chinese, twelveKeys } from '../views/time-jobs';
import { button, openSketch, view } from './helpers';
import { clippedPictures, hiddenSubjects, overlappingLabels } from './pictures';
import { figures, words } from './timeline';

test.use({ viewport: { width: 1366, height: 650 } });

test('Chinese text gets the room that the browser draws it in', async ({ page }) => {
  const code = FLOW_SKETCHES.crash.code.replace("'all'", "'账户余额'").replace("name('sum')", "name('累计求和')");
  await openSketch(page, { ...FLOW_SKETCHES.crash, code }, { at: 2400 });
  const label = view(page, 'dataflow')
    .getByRole('button', { name: /^累计求和/ })
    .getByText('账户余额: 36');
  const slack = () =>
    label.evaluate(
      (text: SVGTextElement) => (text.previousElementSibling as SVGRectElement).getBBox().width - text.getBBox().width,
    );
  await expect.poll(slack).toBeGreaterThan(4);
  await expect.poll(slack).toBeLessThan(12);

  await page.goto('about:blank');
  await openSketch(page, chinese, { at: 6500 });
  await expect.poll(() => words(page)).toContain('上海');
  expect(await overlappingLabels(page)).toEqual([]);
});

test('twelve keys are all in sight, and a click opens a compact lane', async ({ page }) => {
  await openSketch(page, twelveKeys, { at: 45_000 });
  const names = async () => (await figures(page)).filter(({ id }) => /^name \d+ name$/.test(id));
  await expect.poll(async () => (await names()).length).toBe(12);
  expect([await clippedPictures(page), await hiddenSubjects(page), await overlappingLabels(page)]).toEqual([
    [],
    [],
    [],
  ]);
  const last = (await names()).at(-1)!;
  const isOpen = async () => (await figures(page)).some(({ id }) => id === last.id.replace(/name$/, 'chip'));
  expect(await isOpen()).toBe(false);
  await page.mouse.click(last.x + 300, last.y);
  await expect.poll(isOpen).toBe(true);
});

test('a checkpoint is picked in storage, and the checks of pictures find what is wrong', async ({ page }) => {
  await openSketch(page, FLOW_SKETCHES.crash, { at: 2400 });
  const dataflow = view(page, 'dataflow');
  await dataflow.getByRole('button', { name: /^Checkpoint 3 · / }).press('Enter');
  await expect(view(page, 'checkpoints').getByRole('region', { name: 'Checkpoint 3' })).toBeVisible();
  await button(page, 'How to read the dataflow').click();
  await expect(dataflow).toContainText('A barrier: where a checkpoint cuts the stream');
  await button(page, 'How to read the dataflow').click();

  await page.addStyleTag({
    content: '[data-view=dataflow] .stage > svg { left: 2000px } .dataflow .status { margin-left: -60px }',
  });
  await expect.poll(() => overlappingLabels(page)).toContainEqual(expect.stringContaining('"Coordinator" and'));
  expect(await clippedPictures(page)).toContainEqual(expect.stringContaining('dataflow'));
});
