// Makes seeded gestures in the editor's page, and times each from its start until the browser has painted the result.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { launchBrowser, newPage, startController } from '../../LogoGen.System.Tests/Panel/support.mjs';

const [tool, ...programs] = process.argv.slice(2);
const rounds = 20;

/** Runs in the page. The pauses vary, so some gestures meet the compilation of the program before. */
async function play(count) {
  const editor = await import('/editor-state.js');
  const { viewport } = await import('/editor-canvas.js');
  let seed = 1;
  const random = limit => (seed = seed * 48271 % 2147483647) % limit;
  const any = selector => {
    const all = document.querySelectorAll(selector);
    return all[random(all.length)];
  };
  const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
  const times = {};

  async function timed(name, act) {
    await new Promise(resolve => setTimeout(resolve, 100 + random(600)));
    const start = performance.now();
    await act();
    await painted();
    (times[name] ??= []).push(performance.now() - start);
  }

  for (let round = 0; round < count; round++) {
    const near = any('.symbol.gate');
    const { e: x, f: y } = near.transform.baseVal[0].matrix;
    const path = () => editor.selection[0];
    const make = (name, members) => timed(name, () => editor.gesture(() => ({ kind: name, path: path(), ...members() })));
    viewport.centreOn(near);
    editor.select([near.dataset.path], 'canvas');
    await make('move', () => ({ paths: editor.selection, by: { x: 10, y: -10 } }));
    const from = path();
    await make('add', () => ({ item: 'OnDelay', at: { x: x + 100, y } }));
    await make('connect', () => ({ from, output: 0, to: path(), input: 0 }));
    await make('negate', () => ({ input: 0 }));
    await make('setParameter', () => ({ name: 'T', text: `${round + 6}s` }));
    const added = path();
    await make('rename', () => ({ name: `Added${round}` }));
    await timed('undo', () => editor.ask('undo'));
    await make('delete', () => ({ paths: [added] }));
  }
  return times;
}

function summary(times) {
  const sorted = times.toSorted((one, other) => one - other);
  const at = share => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0).padStart(4);
  return `median ${at(0.5)}  p95 ${at(0.95)}  worst ${at(1)} ms`;
}

const browser = await launchBrowser();
for (const program of programs) {
  const folder = mkdtempSync(join(tmpdir(), 'logogen-'));
  copyFileSync(program, join(folder, basename(program)));
  const started = performance.now();
  const editor = await startController(tool, ['edit', basename(program)], folder);
  try {
    const page = await newPage(browser, { viewport: { width: 1400, height: 900 } });
    await page.goto(editor.link);
    await page.locator('.symbol:visible').first().waitFor();
    const waited = (performance.now() - started).toFixed(0);
    console.log(`${basename(program)}: ${await page.locator('.symbol').count()} symbols, shown ${waited} ms after the command`);
    const times = await page.evaluate(play, rounds);
    Object.entries(times).forEach(([name, list]) => console.log(`  ${name.padEnd(13)} ${summary(list)}`));
    console.log(`  ${'all'.padEnd(13)} ${summary(Object.values(times).flat())} (target: 100)`);
  } finally {
    await editor.stop();
    rmSync(folder, { recursive: true });
  }
}
await browser.close();
