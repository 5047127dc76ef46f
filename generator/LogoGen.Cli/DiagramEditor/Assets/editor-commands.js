// What the buttons in the header and the keys do.
import { pathOf } from './diagram-symbols.js';
import { dialog, h, table, toast } from './dom.js';
import { middleOfView, openView, svg, symbolAt } from './editor-canvas.js';
import { ask, gesture, onSelection, onState, part, select, selection, state } from './editor-state.js';
import { expected, find, write } from './live.js';

/**
 * @typedef {object} Command
 * @property {string} label
 * @property {() => Promise<unknown>} run
 * @property {string} [key] With Ctrl.
 * @property {boolean} [isEverywhere] Whether its key works in a field too.
 * @property {() => boolean} [isEnabled]
 */

const hasSelection = () => selection.length > 0;
const remove = () => gesture(() => hasSelection() ? { kind: 'delete', paths: selection } : null);
const redo = () => ask('redo');

const keys = [
  ['/', 'Search the palette; Enter adds the first block found'],
  ['N, P', 'Select the next or the previous symbol; with Shift, add it'],
  ['Enter', 'Go to the form of the selected symbol, where its pins are wired'],
  ['Escape', 'Go back to the diagram; there, select nothing'],
  ['Arrow keys', 'Move the selection, with Shift in larger steps; without one, move the view'],
  ['Space, double click', 'Switch an input'],
  ['Double click on a pin', 'Negate it'],
  ['Drag from a wired pin into the open', 'Remove the wire'],
  ['Shift and drag', 'Select all in a rectangle'],
  ['Delete', 'Delete the selection'],
  ['Ctrl+A, C, X, V', 'Select all, copy, cut, paste'],
  ['Ctrl+Z, Y, S', 'Undo, redo, save'],
  ['+, −, 0', 'Zoom in, zoom out, show all'],
];

/** @type {Command[]} */
const commands = [
  { label: 'Save', key: 's', isEverywhere: true, run: () => ask('save') },
  { label: 'Undo', key: 'z', isEverywhere: true, run: () => ask('undo'), isEnabled: () => state.canUndo },
  { label: 'Redo', key: 'y', isEverywhere: true, run: redo, isEnabled: () => state.canRedo },
  { label: 'Cut', key: 'x', run: () => ask('copy').then(remove), isEnabled: hasSelection },
  { label: 'Copy', key: 'c', run: () => ask('copy'), isEnabled: hasSelection },
  { label: 'Paste', key: 'v', run: () => ask('paste', () => ({ at: middleOfView() })) },
  { label: 'Delete', run: remove, isEnabled: hasSelection },
  { label: 'Arrange', run: () => gesture(() => ({ kind: 'arrange' })).then(openView) },
  { label: 'Pin layout', run: () => gesture(() => ({ kind: 'pinLayout' })) },
  { label: 'Keys', run: () => dialog('Keys', table(['Key', 'Does'], h('tbody', {}, keys.map(row => h('tr', {}, row.map(text => h('td', {}, text)))))), null) },
];

/** @param {string} path */
export function flipInput(path) {
  const signal = find(path);
  if (signal?.address && signal.writable && signal.kind === 'bit') {
    write(signal, 1 - expected(signal)).catch(toast);
  }
}

/**
 * Goes through the symbols in the order of the text.
 * @param {number} step
 * @param {boolean} adds
 */
function selectNext(step, adds) {
  const paths = [...new Set(state.spans.toSorted((one, other) => one.start - other.start).map(span => span.path))];
  const from = paths.indexOf(selection[0]);
  const next = paths.at(from < 0 ? Math.min(step, 0) : (from + step) % paths.length);
  if (next && symbolAt(next)) {
    select([next, ...adds ? selection.filter(path => path !== next) : []], 'keyboard');
  }
}

/**
 * @param {KeyboardEvent} event
 * @returns {(() => Promise<unknown> | void) | undefined}
 */
function actionOnCanvas({ key, shiftKey }) {
  const step = shiftKey ? 50 : 10;
  const move = (/** @type {number} */ x, /** @type {number} */ y) =>
    hasSelection() ? () => gesture(() => ({ kind: 'move', paths: selection, by: { x: x * step, y: y * step } })) : undefined;
  return {
    arrowleft: move(-1, 0),
    arrowright: move(1, 0),
    arrowup: move(0, -1),
    arrowdown: move(0, 1),
    n: () => selectNext(1, shiftKey),
    p: () => selectNext(-1, shiftKey),
    delete: remove,
    backspace: remove,
    escape: () => select([], 'keyboard'),
    enter: () => part('form').querySelector('input')?.focus(),
    ' ': () => selection.forEach(flipInput),
    '/': () => part('palette').querySelector('input')?.focus(),
  }[key.toLowerCase()];
}

/** @param {KeyboardEvent} event */
function actionWithControl({ key, shiftKey, target }) {
  const letter = key.toLowerCase();
  const isInField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (letter === 'a' && !isInField) {
    return () => select([...svg.querySelectorAll('.symbol')].map(pathOf), 'canvas');
  }

  const command = commands.find(known => known.key === letter && (known.isEverywhere || !isInField));
  return command && letter === 'z' && shiftKey ? redo : command?.run;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.altKey || document.querySelector('dialog')) {
    return;
  }

  let action;
  if (event.ctrlKey || event.metaKey) {
    action = actionWithControl(event);
  } else if (event.target === svg) {
    action = actionOnCanvas(event);
  } else if (event.key === 'Escape') {
    action = () => svg.focus();
  }

  if (action) {
    event.preventDefault();
    event.stopPropagation();

    // What is still being typed into a form belongs to the program before anything is done with that.
    event.target?.dispatchEvent(new Event('commit'));
    action()?.catch(toast);
  }
}

export function showCommands() {
  const buttons = commands.map(({ label, key, run }) =>
    h('button', { title: key && `Ctrl+${key.toUpperCase()}`, onclick: () => run().catch(toast) }, label));
  const enable = () => {
    commands.forEach((command, index) => {
      buttons[index].disabled = command.isEnabled?.() === false;
    });
    buttons[0].classList.toggle('primary', !state.isSaved);
  };
  part('commands').append(...buttons);
  onState(enable);
  onSelection(enable);
  addEventListener('keydown', onKey, { capture: true });
}
