// The panel of samples/Panel in Chromium. PANEL is the path of its binary.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { launchBrowser, newPage, startController } from './support.mjs';

const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
let browser, tank, page;

const button = name => page.getByRole('button', { name, exact: true });
const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

async function logIn(level, password) {
  await page.getByLabel('Level').selectOption(level);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

before(async () => {
  browser = await launchBrowser();
  tank = await startController(process.env.PANEL, ['127.0.0.1:0'], folder);
  page = await newPage(browser);
});

afterEach(() => assert.deepEqual(page.problems, []));

after(async () => {
  await browser?.close();
  await tank?.stop();
  rmSync(folder, { recursive: true });
});

test('the first visitor sets the passwords with the one-time link', async () => {
  await page.goto(tank.link);
  await page.getByRole('link', { name: 'Set one' }).click();
  for (const level of ['administrator', 'operator']) {
    await page.getByLabel(`New ${level} password`).fill(`${level} secret`);
    await page.getByLabel(`Repeated ${level} password`).fill(`${level} secret`);
    await button(`Set ${level} password`).click();
    await shows(`.card:has(h2:text-is("${level[0].toUpperCase()}${level.slice(1)} password"))`, 'The password is saved');
  }
  await button('Log out').click();
  await button('Log in').waitFor();
});

test('a wrong password is refused', async () => {
  await logIn('operator', 'administrator secret');
  await shows('.error', 'The password is wrong.');
});

test('the operator sees the diagram that was drawn at build time, and cannot stop the program', async () => {
  await logIn('operator', 'operator secret');
  await page.locator('.wire.high[data-signal="Automatic.Q"]').waitFor({ state: 'attached' });
  await shows('.lcd', 'Stop at 80.0 %');
  assert.ok(await button('RUN').isDisabled());
  assert.equal(await page.locator('#parameters-page form, #workbench button, nav a[href="#access"]:visible').count(), 0);
});

test('the operator changes a value on the display with its decimals', async () => {
  await button('Change Full.On').click();
  await page.getByLabel('New value', { exact: true }).fill('75.5');
  await page.keyboard.press('Enter');
  await shows('#diagram .value[data-signal="Full.On"]', '75.5');
});

test('a softkey and a key run the pump, and its start can be downloaded from the data log', async () => {
  await page.getByRole('switch', { name: 'Automatic' }).click();
  await shows('.lcd', 'Pump off');
  await button('TDE').click();
  await button('F1').click();
  await page.getByRole('link', { name: 'Status' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('a[download]').first().click()]);
  assert.match(readFileSync(await download.path(), 'utf8'), /Sensor/);
});

test('SIGTERM ends it cleanly while a browser watches', async () => {
  assert.equal(await tank.stop(), 0);
  await shows('#lost', 'Connection lost');
});
