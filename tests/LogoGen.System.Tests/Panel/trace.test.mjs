// The trace of a failed rule in Chromium. LOGOGEN is the path of the tool.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { launchBrowser, newPage, startController } from './support.mjs';

test('the buttons step through the trace, and the diagram follows', async context => {
  const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
  writeFileSync(join(folder, 'Lift.logo'), 'I1 Call\nQ1 Up = OnDelay(Call, T: 1h)\nQ2 Down = Call\nnever Up & Down\n');
  const proved = spawnSync(process.env.LOGOGEN, ['prove', 'Lift.logo', '--json', '--traces', 'traces'], { cwd: folder });
  const bench = await startController(process.env.LOGOGEN, ['run', 'Lift.logo', '--web', '0', ...JSON.parse(proved.stdout)[0].replay], folder);
  const browser = await launchBrowser();
  context.after(async () => {
    await browser.close();
    await bench.stop();
    rmSync(folder, { recursive: true });
  });

  const page = await newPage(browser);
  const says = hasText => page.locator('#trace', { hasText }).waitFor();
  const lamp = state => page.locator(`.lamp[data-signal="Up"][aria-label="${state}"]`).waitFor();
  await page.goto(bench.link);
  await says('Step 1 of 2, at 0s: Call on, Down on');
  await page.getByRole('button', { name: 'Next' }).click();
  await says('Step 2 of 2, at 1h: Up on');
  await lamp('on');
  await page.getByRole('button', { name: 'Back' }).click();
  await lamp('off');
  assert.deepEqual(page.problems, []);
});
