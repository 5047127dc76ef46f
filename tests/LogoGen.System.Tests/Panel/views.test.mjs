// The views of the workbench and of 'logogen draw' in Chromium. LOGOGEN is the path of the tool.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { launchBrowser, newPage, startController } from './support.mjs';

const others = Array.from({ length: 40 }, (_, index) => `M${index + 10} = OnDelay(I${index % 8 + 10} & !I20, T: 1s)`).join('\n');
const program = `// Imported from Belt.lld.
block Watch(Level) -> (High) {
    Limit = AnalogThreshold(Level, On: 215, Off: 200, Decimals: 1)
    High = Limit
}
/// The green button
I1 Start
I2 Stop
Q1 Motor = (Start | Motor) & !Stop
Tank = Watch(AI1)
Q2 Full = Tank
B9 Unused = Not(I3)
${others}
`;

const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
const draw = (...options) => execFileSync(process.env.LOGOGEN, ['draw', 'Belt.logo', ...options], { cwd: folder, stdio: 'pipe' });
let browser, bench, page;

const button = name => page.getByRole('button', { name, exact: true });
const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const sheetsOf = pdf => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

before(async () => {
  writeFileSync(join(folder, 'Belt.logo'), program);
  browser = await launchBrowser();
  bench = await startController(process.env.LOGOGEN, ['run', 'Belt.logo', '--scan', '10ms', '--web', '0'], folder);
  page = await newPage(browser);
  await page.goto(bench.link);
});

afterEach(() => assert.deepEqual(page.problems, []));

after(async () => {
  await browser?.close();
  await bench?.stop();
  rmSync(folder, { recursive: true });
});

test('a ladder file opens as a ladder, in which power flows as far as the contacts let it', async () => {
  const power = expected => page.waitForFunction(wanted => {
    const rung = document.querySelector('.rung:has(.coil[data-path="Q1"])');
    return rung && [...rung.querySelectorAll('.contact > .flow')].map(wire => Number(wire.matches('.high'))).join('') === wanted;
  }, expected);

  // Into and out of Start, Motor and Stop.
  await power('101000');
  await page.getByRole('switch', { name: 'Start' }).click();
  await power('111111');
  await page.getByRole('switch', { name: 'Stop' }).click();
  await power('111010');
});

test('a warning is closed and stays so, and the list of inputs has their comments', async () => {
  await shows('#diagnostics', 'B9');
  await page.locator('#diagnostics').getByLabel('Close this message').click();
  await page.getByRole('switch', { name: 'Stop' }).click();
  await page.locator('.lamp[data-signal="Motor"][aria-label="on"]').waitFor();
  assert.ok(await page.locator('#diagnostics').isHidden());
  await shows('#side .terminal', 'The green button');
});

test('a large diagram opens readable, and has a search, an overview and the highlight of what feeds an output', async () => {
  await page.getByLabel('Kind of diagram').selectOption('blocks');
  const sheet = page.locator('#diagram .sheet > svg:has(.gate)');
  assert.ok(await sheet.evaluate(svg => svg.getScreenCTM().a) >= 0.7);
  const view = await sheet.getAttribute('viewBox');
  await page.getByLabel('Overview').click();
  assert.notEqual(await sheet.getAttribute('viewBox'), view);

  await page.getByLabel('Find a symbol').fill('m049');
  await page.keyboard.press('Enter');
  assert.equal(await page.locator('.found').getAttribute('data-path'), 'M49');

  await page.getByLabel('Show what feeds an output').selectOption('Q1');
  const bright = await sheet.locator('.symbol').evaluateAll(all => all.filter(one => getComputedStyle(one).opacity === '1').map(one => one.dataset.path));
  assert.deepEqual(bright.sort(), ['I1', 'I2', 'Q1', 'Q1#1', 'Q1#2']);
});

test('a value inside a function is live, is changed on the Parameters page, and has its decimals everywhere', async () => {
  await page.getByLabel('Program or function').selectOption('Tank');
  await shows('.symbol[data-path="Tank.Limit"]', 'On 21.5');
  await page.getByLabel('AI1 as a number').fill('190');
  await page.keyboard.press('Enter');
  await shows('.symbol[data-path="Tank.Limit"]', 'Ax 19.0');

  await page.getByRole('link', { name: 'Parameters' }).click();
  for (const [name, value] of [['On', '18.05'], ['Off', '17'], ['On', '18.5']]) {
    await page.locator(`input[name="Tank.Limit.${name}"]`).fill(value);
    await page.keyboard.press('Enter');
    await shows('#parameters-page form', value === '18.05' ? 'in steps of 0.1' : `the program has ${name === 'On' ? '21.5' : '20.0'}`);
  }
  await page.getByRole('link', { name: 'Live' }).click();
  await page.locator('.symbol[data-path="Tank.High"] .body.high').waitFor();
  assert.deepEqual(await page.evaluate(async () => (await fetch('/api/values?names=Tank.Limit.On')).json()), { 'Tank.Limit.On': 185 });
});

test('the panel prints its pages with the present parameters, one to a sheet, and so does the file that draw writes', async () => {
  await page.evaluate(() => {
    window.print = () => {};
  });
  await button('Print').click();
  await page.locator('#printout').waitFor({ state: 'attached' });
  assert.equal(await page.locator('#printout .row [data-signal="Tank.Limit.On"]').textContent(), '18.5');
  const pages = await page.locator('#printout .page').count();
  assert.equal(sheetsOf(await page.pdf({ preferCSSPageSize: true })), pages);

  const paper = await newPage(browser);
  await paper.setContent(draw('--print', '--blocks').toString());
  assert.equal(sheetsOf(await paper.pdf({ preferCSSPageSize: true })), pages);
});

test('a PNG looks as the browser paints the SVG', async () => {
  const blank = await newPage(browser);
  for (const options of [['--inside', 'Tank', '--blocks'], ['--inside', 'Tank']]) {
    draw(...options, '-o', 'Belt.png');
    const sources = [
      `data:image/png;base64,${readFileSync(join(folder, 'Belt.png'), 'base64')}`,
      `data:image/svg+xml;base64,${draw(...options).toString('base64')}`,
    ];
    const { ink, difference } = await blank.evaluate(async urls => {
      const images = urls.map(src => Object.assign(new Image(), { src }));
      await Promise.all(images.map(image => image.decode()));

      // In coarse cells, since the two need not pick the same font.
      const [ours, theirs] = images.map(image => {
        const [{ width, height }, cell] = [images[0], 24];
        const pen = new OffscreenCanvas(width, height).getContext('2d');
        pen.drawImage(image, 0, 0, width, height);
        const cells = new Array(Math.ceil(width / cell) * Math.ceil(height / cell)).fill(0);
        pen.getImageData(0, 0, width, height).data.forEach((value, index) => {
          const pixel = index >> 2;
          cells[Math.floor(pixel / width / cell) * Math.ceil(width / cell) + Math.floor(pixel % width / cell)] += index % 4 < 3 ? 255 - value : 0;
        });
        return cells;
      });
      return { ink: theirs.reduce((sum, value) => sum + value), difference: ours.reduce((sum, value, index) => sum + Math.abs(value - theirs[index]), 0) };
    }, sources);
    assert.ok(difference < 0.3 * ink, `They differ by ${difference / ink}.`);
  }
});

test('on a phone the links to the pages are at the bottom, and large enough for a thumb', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const link of await page.locator('nav a').all()) {
    const { y, height } = await link.boundingBox();
    assert.ok(y > 660 && y + height <= 740 && height >= 44);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
