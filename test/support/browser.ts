// Debian's Chromium, with a page that fails its test on any console error or request to another host.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { toolPath } from './outside.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Returns `open(path, options)`, which takes Playwright's context options. */
export function useBrowser(atlas) {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: toolPath('chromium'),
      args: ['--disable-gpu', '--disable-software-rasterizer'],
    });
  });
  afterAll(() => browser?.close());
  return async (path, options = {}) => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 900 },
      baseURL: atlas.url,
      ...options,
    });
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(atlas.url)) faults.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    return page;
  };
}

/** Waits until nothing is loading, then asks axe, and looks for sideways scrolling. */
export async function expectSound(page) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.waitForLoadState('networkidle');
  await page.waitForFunction(() => !document.querySelector('.loading'));
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export async function downloadedText(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}
