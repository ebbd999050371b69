import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { encodeLink } from '../../src/lib/sketch/link';
import { button, openSketch, open, scrubber, setCode, showView, view } from './helpers';
import { javaJob, WORD_COUNT } from './java-jobs';

const problem = (page: Page) => page.locator('[data-problem]');

async function drop(page: Page, files: Record<string, Buffer>) {
  const bytes = Object.entries(files).map(([name, content]) => [name, [...content]] as const);
  await page.evaluate((list) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of list) dataTransfer.items.add(new File([new Uint8Array(content)], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, bytes);
}

test('a pasted job waits for its socket, counts what is typed, is saved, and leaves as a project', async ({ page }) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  const wasm = () => asked.filter((url) => url.endsWith('.wasm'));
  await open(page, 'playground/');
  await setCode(page, 'object A {\n  def main(args: Array[String]): Unit = { val a = 1 }\n}');
  await expect(problem(page)).toContainText('Scala does not run here');
  expect(wasm()).toEqual([]);

  await setCode(page, WORD_COUNT.replaceAll('    ', '\u00a0'.repeat(4)));
  await expect(page.getByRole('radio', { name: 'Java' })).toBeChecked();
  await expect(page.locator('[data-awaited]')).toContainText('port 7777');
  expect(wasm()).toHaveLength(2);
  await button(page, 'Arguments').click();
  await page.getByLabel('Arguments of main').fill('--port 9000');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-awaited]')).toContainText('port 9000');

  await button(page, 'Type or paste').click();
  await page.getByLabel('Next record').fill('to be or not to be');
  await page.keyboard.press('Enter');
  await expect(view(page, 'output')).toContainText('(be,2)');
  await page.reload();
  await expect(view(page, 'output')).toContainText('(be,2)');

  await button(page, 'Share').click();
  const [zip] = await Promise.all([page.waitForEvent('download'), button(page, 'Download as a Maven project').click()]);
  const files = unzipSync(readFileSync(await zip.path()));
  expect(strFromU8(files['word-count/src/main/java/demo/WordCount.java'])).toContain('socketTextStream');
});

test('files in several encodings are dropped together, with the file that the job reads', async ({ page }) => {
  await open(page, 'playground/');
  const { code } = javaJob('env.readTextFile("data/levels.csv").map(Label::of).print();');
  const [head, tail] = 'class Label { static String of(String line) { return "@" + line; } }'.split('@');
  await drop(page, {
    'Label.java': Buffer.concat([Buffer.from(head), Buffer.from('d7eeb8dfcbaecebb', 'hex'), Buffer.from(tail)]),
    'Job.java': Buffer.from(`\uFEFF${code.replaceAll('\n', '\r\n')}`),
    'levels.csv': Buffer.from('s1,4\ns2,5\n'),
  });
  await button(page, 'Use as “levels.csv” in this job').click();
  await expect(view(page, 'output')).toContainText('最高水位s2,5');
});

test('hostile names and literals stay text, in the playground and in an embed', async ({ page }) => {
  const literal = '`${self.close()}`</script><img src=x onerror=alert(1)>*/';
  const sketch = javaJob(
    `env.fromData(new __proto__()).keyBy(eval -> eval.constructor).map(self -> self.constructor + self.prototype()).print();`,
    `public static class __proto__ { public String constructor = "${literal}"; int __proto__ = 1;
      String prototype() { return "\\u2028\\"\\\\" + __proto__; } }`,
  );
  await openSketch(page, sketch);
  await expect(view(page, 'output')).toContainText(`${literal} "\\1`);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  await page.goto(`embed/${await encodeLink({ sketch, view: 'output', moment: { at: 9000 } })}`);
  await expect(page.getByText(literal).first()).toBeVisible();
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('an endless loop is stopped at its line, and a compile error is shown at its own', async ({ page }) => {
  await openSketch(page, javaJob('env.fromData(1, 2, 3).map(n -> { while (n == 3) {} return "got " + n; }).print();'));
  await expect(page.locator('[data-problem="limit"]')).toContainText('line 7');
  await expect(view(page, 'output')).toContainText('got 2');
  await setCode(page, javaJob('', 'int level = "high";').code);
  await expect(page.locator('[data-problem="syntax"]')).toContainText('line 10');
});

test('a crash is judged, and a restart brings other code', async ({ page }) => {
  const counting = (word: string) =>
    javaJob(
      `env.enableCheckpointing(2500); env.fromSource(new InputSource<>("in", String.class), WatermarkStrategy.noWatermarks(), "in")
      .map(line -> "${word} " + line).print();`,
    );
  const inputs = { in: { records: ['a', 'b', 'c', 'd'].map((value) => ({ value })) } };
  const restart = { at: 2700, do: 'restart', from: 'nothing', code: counting('second').code } as const;
  await openSketch(page, { ...counting('first'), inputs, actions: [restart] });
  await showView(page, 'Output');
  await expect(view(page, 'output')).toContainText(/first b.*second d/s);

  await openSketch(page, { ...counting('first'), inputs, actions: [{ at: 1500, do: 'crash' }] });
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'duplicated');
  await button(page, 'Crash everywhere').click();
  await expect(scrubber(page).locator('[data-outcome="duplicated"]').first()).toBeVisible();
});
