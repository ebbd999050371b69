import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { findBrowser } from '../../scripts/find-browser.js';
import type { Row } from '../measure';
import { editRows } from './edit';
import { jumpRows } from './jump';
import { loadRows } from './load';
import { SITE } from './site';

export async function inBrowser(): Promise<Row[]> {
  const server = spawn(process.execPath, ['tests/e2e/serve.js', SITE], { stdio: 'inherit' });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    return [...(await editRows(browser)), ...(await jumpRows(browser)), ...(await loadRows(browser))];
  } finally {
    await browser.close();
    server.kill();
  }
}
