// The workbench in Chromium. LOGOGEN is the path of the tool.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { launchBrowser, newPage, startController } from './support.mjs';

const markup = '<img src=x>';
const program = `program Bench
/// ${markup}
I1 Button
I2 Trouble
AI1 Level
/// ${markup}
B1 Delay = OnDelay(Button, T: 1h)
B2 Locked = OffDelay(Button, T: 2s) protected
Q1 Lamp = Button
Q2 Late = Delay
Q3 High = AnalogThreshold(Level, On: 500, Off: 500) & Locked
Q4 Jogging = F1 | C1
Alarm = Message(Trouble, Priority: 9, Ack: true, Text: ["${markup}", "{Delay.T}"])
M29 = Alarm
`;

const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
const save = text => writeFileSync(join(folder, 'Bench.logo'), text);
let browser, bench, page;

const button = name => page.getByRole('button', { name, exact: true });
const flip = name => page.getByRole('switch', { name }).click();
const open = name => page.getByRole('link', { name }).click();
const lamp = (name, state) => page.locator(`.lamp[data-signal="${name}"][aria-label="${state}"]`).waitFor();
const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

before(async () => {
  save(program);
  browser = await launchBrowser();
  bench = await startController(process.env.LOGOGEN, ['run', 'Bench.logo', '--scan', '10ms', '--web', '0'], folder);
  page = await newPage(browser);
  await page.goto(bench.link);
  await lamp('Lamp', 'off');
});

afterEach(() => assert.deepEqual(page.problems, []));

after(async () => {
  await browser?.close();
  await bench?.stop();
  rmSync(folder, { recursive: true });
});

test('the link works only once', async () => {
  const other = await newPage(browser);
  await other.goto(bench.link);
  await other.getByText('This link is wrong or has been used.').waitFor();
  await other.close();
});

test('a high speed and an analog input beyond its range are warned of', async () => {
  await page.getByLabel('Speed').selectOption('600');
  await shows('#speed-warning', 'a scan covers 6s');
  await page.getByLabel('Speed').selectOption('1');
  await page.locator('#speed-warning').waitFor({ state: 'hidden' });

  const level = page.getByLabel('Level as a number');
  await level.fill('1200');
  await level.blur();
  await shows('#toast', 'AI1 is set to 1200');
  await level.fill('0');
  await level.blur();
  await lamp('High', 'off');
});

test('a signal is found by the spellings of Soft Comfort', async () => {
  const found = await page.evaluate(async () => {
    const { find } = await import(document.querySelector('script[type=module]').src.replace(/[^/]+$/, 'live.js'));
    return ['B001', 'b001.ta', 'Q01', 'B010'].map(name => find(name)?.name ?? null);
  });
  assert.deepEqual(found, ['Delay.Q', 'Delay.Ta', 'Lamp', null]);
});

test('a pushbutton lights the wire and the output while it is held', async () => {
  const colour = () => page.locator('.wire[data-signal="I1"] path').evaluate(wire => getComputedStyle(wire).stroke);
  const low = await colour();
  await button('Push Button').hover();
  await page.mouse.down();
  await lamp('Lamp', 'on');
  assert.notEqual(await colour(), low);
  await page.mouse.up();
  await lamp('Lamp', 'off');
  assert.equal(await colour(), low);
});

test('a switch and a slider work by keyboard', async () => {
  await page.getByRole('switch', { name: 'Button' }).press('Space');
  await page.getByRole('slider', { name: 'Level' }).press('End');
  await lamp('High', 'on');
  await shows('#diagram .value[data-signal="AI1"]', '1000');
});

test('a parameter is edited within its range, and a protected one stays locked', async () => {
  await open('Parameters');
  const field = page.locator('input[name="Delay.T"]');
  await shows('#parameters-page .hint', '0s to 99h59m');
  await field.fill('200h');
  await field.press('Enter');
  await shows('#parameters-page .error', 'Delay.T must be from 0s to 99h59m.');
  await field.fill('100ms');
  await field.press('Enter');
  await shows('#parameters-page .locked', 'locked');
  assert.equal(await page.locator('input[name="Locked.T"]').count(), 0);
  await open('Live');
  await shows('#diagram .value[data-signal="Delay.T"]', '100ms');
  await flip('Button');
  await lamp('Lamp', 'off');
  await flip('Button');
  await lamp('Late', 'on');
});

test('a message turns the screen red, stays text, offers its parameter and is acknowledged', async () => {
  await flip('Trouble');
  await shows('.lcd[data-backlight="red"]', markup);
  assert.equal(await page.locator('main img').count(), 0);
  await button('Change Delay.T').click();
  await page.getByLabel('New value', { exact: true }).fill('02:30h');
  await page.keyboard.press('Enter');
  await shows('.lcd', '02:30h');
  await flip('Trouble');
  await shows('.module', 'Press OK');
  await button('OK').click();
  await shows('.module', 'No message');
  await page.locator('.lcd[data-backlight="off"]').waitFor();
});

test('a function key, and a cursor key with ESC, are inputs', async () => {
  await button('TDE').click();
  await button('ESC').click();
  for (const key of ['F1', 'Up']) {
    await button(key).focus();
    await page.keyboard.down('Space');
    await lamp('Jogging', 'on');
    await page.keyboard.up('Space');
    await lamp('Jogging', 'off');
  }
});

test('the diagram zooms and pans, and a block opens on a click', async () => {
  const view = async () => (await page.locator('#diagram .sheet > svg:first-child').getAttribute('viewBox')).split(' ').map(Number);
  const [, , whole] = await view();
  await page.locator('#diagram .sheet > svg:first-child').press('+');
  const [left, , zoomed] = await view();
  await page.keyboard.press('ArrowRight');
  assert.ok(zoomed < whole && (await view())[0] > left);
  await button('Fit').click();
  await page.locator('.symbol[data-path="Delay"] .body').click({ force: true });
  await shows('dialog', markup);
  await button('Close').click();
});

test('the variable table writes variable memory, and a trend draws a line', async () => {
  await open('Variables');
  await page.getByLabel('Variable to add').fill('VW10');
  await page.keyboard.press('Enter');
  await page.getByLabel('New value of VW10').fill('4660');
  await page.keyboard.press('Enter');
  await shows('td.value', '4660 (16#1234)');
  await open('Trends');
  await page.waitForFunction(() => {
    const canvas = document.querySelector('[aria-label="Trend of Level"]');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, i) => i % 4 === 0 && data[i + 2] > red + 100);
  });
  await open('Live');
});

test('STOP asks first, and is in the event log', async () => {
  await button('RUN').click();
  await button('Cancel').click();
  await button('RUN').click();
  await button('Switch to STOP').click();
  await lamp('Lamp', 'off');
  await button('STOP').click();
  await button('Switch to RUN').click();
  await lamp('Lamp', 'on');
  await open('Status');
  await shows('#status-page td', 'switched to RUN');
  assert.equal(await page.getByText('switched to STOP').count(), 1);
  await open('Live');
});

test('in a pause, an input takes effect with a step', async () => {
  await button('Pause').click();
  await flip('Button');
  await page.locator('[role="switch"][aria-label="Button"][aria-checked="false"]').waitFor();
  await lamp('Lamp', 'on');
  await button('Step').click();
  await lamp('Lamp', 'off');
  await button('Pause').click();
});

test('a save with an error shows it, and a good one loads the new program', async () => {
  save(`${program}Q5 Added = Missing\n`);
  await shows('#diagnostics', 'error LG0101');
  await flip('Button');
  await lamp('Lamp', 'on');
  save(`${program}Q5 Added = Button\n`);
  await lamp('Added', 'on');
  assert.ok(await page.locator('#diagnostics').isHidden());
});

test('no page is wider than a phone', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const name of ['Parameters', 'Variables', 'Trends', 'Status', 'Access', 'Live']) {
    await open(name);
    await page.locator(`#${name.toLowerCase()}-page`).waitFor();
    assert.deepEqual(await page.evaluate(() => [document.documentElement.scrollWidth, document.querySelector('main').scrollWidth]), [360, 360], name);
  }
});

test('a controller that falls silent, or ends, shows as a lost connection', async () => {
  bench.child.kill('SIGSTOP');
  await shows('.stale #lost', 'The values shown are stale');
  bench.child.kill('SIGCONT');
  await page.locator('#lost').waitFor({ state: 'hidden' });
  assert.equal(await bench.stop(), 0);
  await shows('.stale #lost', 'Connection lost');
});
