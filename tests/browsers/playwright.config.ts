import { defineConfig } from '@playwright/test';

const baseURL = `http://127.0.0.1:${process.env.E2E_PORT ?? '4198'}/some/where/`;

// Only Playwright's runner is used here: it cannot drive the browsers that Debian ships.
export default defineConfig({
  testMatch: '*.spec.ts',
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 400_000,
  expect: { timeout: 120_000 },
  use: { baseURL },
  webServer: { command: `node tests/e2e/serve.js ${baseURL}`, url: baseURL, cwd: '../..' },
});
