import type { Browser, Page } from '@playwright/test';

export const SITE = 'http://127.0.0.1:4198/';
export const VIEWPORT = { width: 1440, height: 900 };

export async function openPage(browser: Browser, path: string): Promise<Page> {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: 'block' });
  await page.goto(SITE + path);
  await page.locator('.monaco-editor .view-lines').waitFor();
  await page.locator('[data-running="false"]').waitFor();
  return page;
}
