// The menu and the panel's languages in Chromium. LOGOGEN is the path of the tool.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchBrowser, newPage, startController } from './support.mjs';

const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
const buttons = ['LEFT', 'UP', 'DOWN', 'RIGHT', 'ESC', 'OK'];
let browser;

before(async () => {
  browser = await launchBrowser();
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');

  // Status is a word of the panel too, and must stay as it is here.
  writeFileSync(join(folder, 'Hall.logo'), 'I1 Status\nB2 = OnDelay(Status, T: 60s)\nQ1 = B2\n');
  writeFileSync(join(folder, 'Hall.board'), `controller(Scan: 10ms, Zone: Utc(0s), RealTimePriority: 0, LockMemory: false, StallTimeout: 0)
    unwired I1, Q1
    serve Panel(${listener.address().port})
    serve Menu()`);
  await once(listener.close(), 'close');
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Starts the tool, and opens the menu in a new browser. */
async function open(context, args, locale = 'en-GB') {
  const controller = await startController(process.env.LOGOGEN, args, folder);
  const page = await newPage(browser, { locale, viewport: { width: 1400, height: 900 } });
  async function stop() {
    await page.close();
    await controller.stop();
  }
  context.after(async () => {
    await stop();
    assert.deepEqual(page.problems, []);
  });
  await page.goto(controller.link);
  await page.locator('#menu summary').click();
  await page.locator('#menu .cells span').first().waitFor();

  const screen = async () => (await page.locator('#menu .offscreen').textContent()).replaceAll('\n', '|');
  const shows = text => page.locator('#menu .offscreen', { hasText: text }).waitFor();
  async function press(keys) {
    for (const key of keys.split(' ')) {
      await page.locator('#menu .keys button').nth(buttons.indexOf(key)).click();
      await page.locator('#menu .lcd[aria-busy="false"]').waitFor();
    }
    return screen();
  }
  return { page, stop, press, screen, shows };
}

const plant = state => ['run', 'Hall.logo', '--board', 'Hall.board', '--state', state];

test('a timer is changed and the clock is set as in chapter 8, and both are there after a restart', async context => {
  const first = await open(context, plant('kept'));
  assert.match(await first.press('ESC DOWN OK OK OK'), /^B2 +1\/1\|>T {2}=60:00s\|Ta =00:00s$/);
  await first.press('OK UP UP');
  assert.equal(await first.page.locator('#menu .editing').textContent(), '8');
  await first.press('OK ESC ESC ESC DOWN OK DOWN OK OK');

  // The keyboard works the display too. Each digit is turned until it is that of 2031-01-01 15:30.
  await first.page.locator('#menu .lcd').focus();
  for (const digit of '1530310101') {
    while (await first.page.locator('#menu .editing').textContent() !== digit) {
      await first.page.keyboard.press('ArrowUp');
      await first.page.locator('#menu .lcd[aria-busy="false"]').waitFor();
    }
    await first.page.keyboard.press('ArrowRight');
    await first.page.locator('#menu .lcd[aria-busy="false"]').waitFor();
  }
  assert.equal(await first.screen(), 'Set Clock|We 15:30|YYYY-MM-DD|2031-01-01');
  await first.press('OK');
  await first.page.locator('#clock', { hasText: '2031-01-01 15:3' }).waitFor();
  await first.stop();

  const second = await open(context, plant('kept'));
  assert.match(await second.screen(), /^We 15:3\d\|2031-01-01$/);
  assert.match(await second.press('ESC DOWN OK OK OK'), /T {2}=80:00s/);
});

test('the panel and the menu follow the language of the browser, and the program password guards the diagram', async context => {
  const { page, press } = await open(context, plant('locked'), 'zh-CN');
  await page.locator('#translated', { hasText: '模型' }).waitFor();
  await page.locator('.terminal', { hasText: 'I1 Status' }).waitFor();
  assert.deepEqual(await page.locator('nav a').allTextContents(), ['实时', '参数', '变量', '趋势', '状态', '访问']);
  assert.equal(await press('ESC'), '>停止|编程|设置|网络|诊断');

  await press('DOWN OK UP OK UP OK');
  await page.reload();
  await page.getByLabel('程序密码').fill('b');
  await page.getByRole('button', { name: '显示电路图' }).click();
  await page.locator('#diagram .error', { hasText: '密码错误' }).waitFor();
  await page.getByLabel('程序密码').fill('a');
  await page.getByRole('button', { name: '显示电路图' }).click();
  await page.locator('#diagram .symbol[data-path="B2"]').waitFor();

  await page.getByRole('button', { name: '退出' }).click();
  await page.getByRole('button', { name: '登录' }).waitFor();
});

test('the first program of the manual is entered by key, grows beside the display, runs and is saved', async context => {
  const { page, press, shows } = await open(context, ['edit', 'First.logo', '--scan', '10ms']);
  await shows('No Program');
  await press('ESC DOWN OK OK OK OK LEFT OK UP UP OK OK DOWN DOWN DOWN DOWN OK');
  await page.locator('.symbol[data-path="B1"]').waitFor();
  assert.match(await press('LEFT OK DOWN OK DOWN OK DOWN RIGHT UP OK'), /^Or\|I1-\|B1\|I2-\|>=1/);
  await page.getByRole('switch', { name: 'I2' }).waitFor();
  const [sheet, input] = await Promise.all(['#diagram .sheet', '.symbol[data-path="I2"]'].map(part => page.locator(part).boundingBox()));
  assert.ok(input.x >= sheet.x && input.y >= sheet.y && input.y < sheet.y + sheet.height, 'The new input is out of view.');

  await press('ESC ESC UP OK LEFT OK RIGHT RIGHT');
  await page.getByRole('switch', { name: 'I2' }).click();
  await page.locator('.lamp[data-signal="Q1"][aria-label="on"]').waitFor();
  await shows('Q:');
  await page.locator('#menu .inverted', { hasText: '1' }).waitFor();

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.locator('#saved:not(.unsaved)').waitFor();
  assert.equal(readFileSync(join(folder, 'First.logo'), 'utf8'), 'I1\nI2\nB1 = Or(I1, I2)\nQ1 = B1\n');
});
