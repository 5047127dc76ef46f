// Lays out one text of a message: a field for each line, and the screen as it would look.
import { h } from './dom.js';
import { bind, errorLine } from './editor-fields.js';
import { program } from './live.js';

/** @typedef {{ name: string, columns: number, lines: string[], preview: string[] }} Screen */

/** @returns {string[]} What a line can show in braces, as far as the running program knows. */
function placeholders() {
  /** @type {{ name: string, kind: string, address?: string }[]} */
  const signals = program.signals;
  const values = signals.filter(signal => !signal.name.includes('#') && signal.name.split('.').length <= 2);
  return [
    'Time',
    'Date',
    ...values.map(signal => signal.kind === 'bit' ? `${signal.name} ? on : off` : signal.name),
    ...values.filter(signal => signal.address && signal.kind === 'number').map(signal => `Bar(${signal.name}, Max: 1000, Width: 10)`),
  ];
}

/**
 * @param {Screen} screen
 * @param {number} index Its position in the form.
 * @param {() => string} path
 * @returns {import('./editor-fields.js').Control}
 */
export function screenControl({ name, lines }, index, path) {
  const [display, error] = [h('pre.lcd', { role: 'img' }), errorLine()];
  const inputs = lines.map((_, row) => h('input.screen-line', { 'aria-label': `${name}, line ${row + 1}`, autocomplete: 'off', spellcheck: 'false' }));
  const shows = inputs.map(input => bind(input, error, () => ({ kind: 'setLines', path: path(), name, lines: inputs.map(each => each.value) })));

  let [last] = inputs;
  inputs.forEach(input => input.addEventListener('focus', () => {
    last = input;
  }));
  const insert = h('select', { 'aria-label': `Insert a value into ${name}` },
    h('option', { value: '' }, 'Insert a value…'), placeholders().map(text => h('option', {}, text)));
  insert.addEventListener('change', () => {
    last.setRangeText(`{${insert.value}}`, last.selectionStart, last.selectionEnd, 'end');
    insert.value = '';
    ['input', 'commit'].forEach(type => last.dispatchEvent(new Event(type)));
    last.focus();
  });

  const title = index === 0 ? 'Text' : 'Text in character set 2';
  return {
    element: h('details', { open: index === 0 || lines.some(Boolean) }, h('summary', {}, title), display, inputs, insert, error),
    show(form) {
      const { columns, lines: written, preview } = form.screens[index];
      written.forEach((line, row) => shows[row](line));
      display.textContent = preview.map(line => line.padEnd(columns).slice(0, columns).replaceAll('\0', '')).join('\n');
      display.ariaLabel = `The screen shows: ${preview.join(' ')}`;
    },
  };
}
