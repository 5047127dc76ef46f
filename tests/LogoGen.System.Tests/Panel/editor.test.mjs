// The diagram editor in Chromium. LOGOGEN is the path of the tool.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchBrowser, newPage, startController } from './support.mjs';

const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
let browser;

before(async () => {
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Opens the editor on a file, which it has to create if there is no text. */
async function edit(context, name, text) {
  const file = join(folder, name);
  if (text) {
    writeFileSync(file, text);
  }
  const editor = await startController(process.env.LOGOGEN, ['edit', name, '--scan', '10ms'], folder);
  const page = await newPage(browser, { viewport: { width: 1400, height: 900 } });
  context.after(async () => {
    await page.close();
    await editor.stop();
    assert.deepEqual(page.problems, []);
  });
  await page.goto(editor.link);
  await page.locator('#palette button').first().waitFor();

  const middle = async locator => {
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const symbol = path => page.locator(`.symbol[data-path="${path}"]`);
  const button = label => page.getByRole('button', { name: label, exact: true });
  const hasText = part => page.waitForFunction(wanted => document.querySelector('#source textarea').value.includes(wanted), part);
  async function drag(from, to) {
    const [start, end] = [await middle(from), to.x ? to : await middle(to)];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 3 });
    await page.mouse.up();
  }
  return {
    page,
    file,
    symbol,
    button,
    hasText,
    drag,
    body: path => symbol(path).locator('.body'),
    input: (path, pin) => symbol(path).locator(`[data-input="${pin}"]`),
    output: path => symbol(path).locator('[data-output="0"]'),
    lamp: (signal, state) => page.locator(`.lamp[data-signal="${signal}"][aria-label="${state}"]`).waitFor(),
    shows: (selector, words) => page.locator(selector, { hasText: words }).first().waitFor(),
    async save() {
      await button('Save').click();
      await page.locator('#saved:not(.unsaved)').waitFor();
      return readFileSync(file, 'utf8');
    },
  };
}

test('the second program of the 0BA8 manual (3.7.7) is built with the mouse alone, runs, and is tidy text', async context => {
  const { page, file, symbol, button, body, input, output, drag, hasText, lamp, save } = await edit(context, 'Second.logo');
  const parts = [['Input', 'I1', 330, 330], ['Input', 'I2', 330, 450], ['OR', 'B1', 500, 400], ['Output', 'Q1', 900, 400]];
  for (const [title, path, x, y] of parts) {
    await drag(button(title), { x, y });
    await symbol(path).waitFor();
  }

  // The first program, into which the manual then puts an off-delay.
  await drag(output('I1'), input('B1', 0));
  await hasText('Or(I1)');
  await drag(input('B1', 1), output('I2'));
  await hasText('Or(I1, I2)');
  await drag(output('B1'), input('Q1', 0));
  await hasText('Q1 = B1');
  await drag(button('Off-delay'), { x: 700, y: 400 });
  await drag(output('B1'), input('B2', 0));
  await hasText('OffDelay(B1');
  await drag(output('B2'), body('Q1'));
  await hasText('Q1 = B2');
  await body('B2').click({ force: true });
  for (let seconds = 5; seconds < 12; seconds++) {
    await button('Increase T').click();
  }
  await page.getByLabel('Unit of T').selectOption('m');
  await hasText('T: 12m');

  const text = await save();
  assert.equal(text.replace(/\(-?\d+, -?\d+\)/g, '…'),
    'I1\nI2\nB1 = Or(I1, I2)\nB2 = OffDelay(B1, T: 12m)\nQ1 = B2\n\nplace I1 at …\nplace I2 at …\nplace B1 at …\nplace Q1 at …\nplace B2 at …\n');
  assert.equal(spawnSync(process.env.LOGOGEN, ['fmt', '--check', file]).status, 0);

  // Either switch lights the lamp, and it goes out twelve minutes after the last.
  const live = await page.evaluateHandle(() => import('/live.js'));
  await page.waitForFunction(running => running.find('B2.T')?.initial === 12 * 60000, live);
  for (const name of ['I1', 'I2']) {
    await page.getByRole('switch', { name }).click();
    await lamp('Q1', 'on');
    await page.locator(`.symbol[data-path="${name}"] .body.high`).waitFor();
    await page.getByRole('switch', { name }).click();
    await page.locator('.symbol[data-path="B1"] .body:not(.high)').waitFor();
    await lamp('Q1', 'on');
    await page.getByLabel('Speed').selectOption('600');
    await lamp('Q1', 'off');
    await page.getByLabel('Speed').selectOption('1');
  }
});

test('a circuit is built, named, moved, copied, undone and saved with the keyboard alone', async context => {
  const { page, file, hasText, shows } = await edit(context, 'Keys.logo');
  const { keyboard } = page;
  const tabTo = async label => {
    const isThere = wanted => (document.activeElement.ariaLabel ?? document.activeElement.labels?.[0]?.textContent) === wanted;
    for (let presses = 0; !await page.evaluate(isThere, label); presses++) {
      assert.ok(presses < 100, `Tab does not reach ${label}.`);
      await keyboard.press('Tab');
    }
  };

  await keyboard.press('Escape');
  for (const [item, title] of [['i', 'I1'], ['q', 'Q1'], ['on-delay', 'B1 On-delay']]) {
    await keyboard.type(`/${item}\n`);
    await shows('#form h2', title);
  }
  await keyboard.press('Enter');
  await keyboard.type('warm up\n');
  await hasText('B1 WarmUp = ');
  await tabTo('Trg');
  await keyboard.type('I');
  await hasText('OnDelay(I1,');
  await tabTo('Negate Trg');
  await keyboard.press('Space');
  await tabTo('T');
  await keyboard.type('90s');
  await keyboard.press('Escape');
  await hasText('OnDelay(!I1, T: 90s)');

  await keyboard.press('n');
  await shows('#form h2', 'Q1');
  await keyboard.press('Enter');
  await tabTo('In');
  await keyboard.type('B');
  await hasText('Q1 = WarmUp');
  await keyboard.press('Escape');
  const [, x, y] = /place Q1 at \((-?\d+), (-?\d+)\)/.exec(await page.getByLabel('Program text').inputValue()).map(Number);
  for (const key of ['Shift+ArrowRight', 'ArrowUp', 'Control+a', 'Control+c', 'Control+v']) {
    await keyboard.press(key);
  }
  await hasText('Q2 = WarmUp2');
  for (const key of ['Delete', 'Control+z', 'Control+z', 'Control+s']) {
    await keyboard.press(key);
  }
  await page.locator('#saved:not(.unsaved)').waitFor();

  const text = readFileSync(file, 'utf8');
  assert.equal(text.split('\n\n')[0], 'I1\nB1 WarmUp = OnDelay(!I1, T: 90s)\nQ1 = WarmUp');
  assert.ok(text.includes(`place Q1 at (${x + 50}, ${y - 10})`));
});

test('a wrong wire is refused, problems show at their blocks, and text and diagram follow each other', async context => {
  const { page, symbol, body, input, output, drag, hasText, shows, button, save } =
    await edit(context, 'Mixed.logo', 'AI1 Level\r\nQ1 Up = I1 & I2 // <img src=x>\r\nQ2 Down = !I1\r\nnever Up & Down\r\n');
  await shows('#rules', 'Rules that hold: 1 of 1');
  await drag(output('AI1'), input('Q1#1', 2));
  await shows('#toast', 'is analog, but');

  await input('Q1#1', 0).dblclick();
  await shows('#rules', 'Rules that hold: 0 of 1');
  await page.locator('.symbol.error[data-path="Q2"] .badge').waitFor();
  await button('Undo').click();
  await page.locator('.symbol.error').first().waitFor({ state: 'detached' });

  await body('Q1#1').click({ force: true });
  await shows('#source mark', 'I1 & I2');
  const text = page.getByLabel('Program text');
  await text.press('Control+Home');
  await page.locator('.symbol.selected[data-path="AI1"]').waitFor();
  const where = await symbol('Q1').getAttribute('transform');
  await text.press('Control+End');
  await page.keyboard.type('B9 = OnDelay(Down, T: 1s)');
  await page.locator('.symbol.selected.warning[data-path="B9"]').waitFor();
  await shows('#figures', 'Blocks 3 of 400');
  assert.equal(await symbol('Q1').getAttribute('transform'), where);

  await drag(input('B9', 0), { x: 300, y: 220 });
  await hasText('OnDelay(T: 1s)');
  assert.equal(await page.locator('main img').count(), 0);
  assert.equal(await save(), 'AI1 Level\r\nQ1 Up = I1 & I2 // <img src=x>\r\nQ2 Down = !I1\r\nnever Up & Down\r\nB9 = OnDelay(T: 1s)');
});

test('a message is laid out on its screen, and a conflict with the disk loses neither version', async context => {
  const { page, file, symbol, body, hasText, shows, button, save } = await edit(context, 'Tank.logo', 'AI1 Level\nB1 = Message(hi)\n');
  await body('B1').click({ force: true });
  await page.getByLabel('Text, line 2').fill('Now ');
  await page.getByLabel('Insert a value into Text', { exact: true }).selectOption('Level');
  await hasText('Text: ["", "Now {Level}"]');
  await shows('#form .lcd', 'Now 0');
  await shows('#side .lcd', 'Now 0');

  writeFileSync(file, 'Q5 = I5\n');
  await button('Take the other').click();
  await symbol('Q5').waitFor();
  const kept = /kept in (.*\.logo)/.exec(await page.locator('#notice').textContent())[1];
  assert.match(readFileSync(kept, 'utf8'), /Now \{Level\}/);

  writeFileSync(file, 'Q6 = I6\n');
  await symbol('Q6').waitFor();
  assert.equal(await save(), 'Q6 = I6\n');
});
