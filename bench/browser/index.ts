import { chromium, type Browser } from '@playwright/test';
import { spawn } from 'node:child_process';
import { findBrowser } from '../../scripts/find-browser.js';
import type { Row } from '../measure';
import { SITE } from './site';

export async function inBrowser(...parts: ((browser: Browser) => Promise<Row[]>)[]): Promise<Row[]> {
  const server = spawn(process.execPath, ['tests/e2e/serve.js', SITE], { stdio: 'inherit' });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const rows: Row[] = [];
    for (const part of parts) rows.push(...(await part(browser)));
    return rows;
  } finally {
    await browser.close();
    server.kill();
  }
}
