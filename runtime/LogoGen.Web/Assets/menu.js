// The device's menu with its six keys. The controller has the menu; this only shows its screen.
import { get, post } from './api.js';
import { makeScreen } from './display.js';
import { h, holdable, remembered, toast } from './dom.js';
import { language, t } from './language.js';
import { program } from './live.js';

/**
 * @typedef {{ row: number, column: number }} Place
 * @typedef {{ lines: string[], backlight: string, inverted: Place[], cursor?: Place & { editing: boolean } }} MenuScreen
 */

const refresh = 250;
const longPress = 1000;
const route = `menu?language=${language}`;

/** @type {Record<string, string>} */
const keyboard = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft: 'left', ArrowRight: 'right', Enter: 'ok', Escape: 'esc' };

/**
 * @param {Element[]} cells One for each character, of which a Chinese one takes two columns.
 * @param {string[]} lines
 * @param {Place} place
 */
function cellAt(cells, lines, { row, column }) {
  const before = lines.slice(0, row).join('') + lines[row].slice(0, column);
  return cells[[...before.replaceAll('\0', '')].length];
}

/** The display and its keys. They ask the controller only while they are in view. */
function makeDevice() {
  const [display, drawCells] = /** @type {[HTMLElement, (screen: object) => void]} */ (makeScreen());
  let presses = 0;
  let unanswered = 0;

  /** @param {MenuScreen} screen */
  function show(screen) {
    drawCells({ ...screen, fields: [] });
    display.classList.remove('silent');
    const cells = [...display.querySelectorAll('.cells span')];
    const inverted = screen.inverted.map(place => cellAt(cells, screen.lines, place));
    const cursor = screen.cursor && cellAt(cells, screen.lines, screen.cursor);
    for (const cell of cells) {
      cell.classList.toggle('inverted', inverted.includes(cell));
      cell.classList.toggle('cursor', cell === cursor);
      cell.classList.toggle('editing', cell === cursor && screen.cursor?.editing === true);
    }
  }

  /** @param {string} key */
  function press(key) {
    presses++;
    unanswered++;
    display.ariaBusy = 'true';
    post(route, { key }).then(show, toast).finally(() => {
      display.ariaBusy = String(--unanswered > 0);
    });
  }

  // An answer that was asked for before a key must not come after that key's.
  async function follow() {
    const before = presses;
    if (display.checkVisibility() && !document.hidden && unanswered === 0) {
      await get(route).then(screen => presses === before && show(screen), () => display.classList.add('silent'));
    }
    setTimeout(follow, refresh);
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (event.key in keyboard) {
      event.preventDefault();
      event.stopPropagation();

      // A key that is held must not run ahead of the screen, or confirm twice.
      if (!event.repeat || (unanswered === 0 && event.key.startsWith('Arrow'))) {
        press(keyboard[event.key]);
      }
    }
  }

  let escapeSince = 0;
  const escape = holdable(h('button', { title: t`Hold for a second to change a value in a message.` }, 'ESC'), (/** @type {boolean} */ down) => {
    if (down) {
      escapeSince = performance.now();
    } else {
      press(performance.now() - escapeSince < longPress ? 'esc' : 'long-esc');
    }
  });
  const arrows = [['left', '◀\uFE0E', t`Left`], ['up', '▲', t`Up`], ['down', '▼', t`Down`], ['right', '▶\uFE0E', t`Right`]]
    .map(([key, sign, label]) => h('button', { 'aria-label': label, onclick: () => press(key) }, sign));

  Object.assign(display, { tabIndex: 0, role: 'application', ariaLabel: t`Menu display. The arrow keys, Enter and Escape work it.`, onkeydown: onKey });
  setTimeout(follow);
  return [display, h('div.keys', {}, arrows, escape, h('button', { onclick: () => press('ok') }, 'OK'))];
}

/** @param {HTMLElement} side The menu is put at its top, folded unless this browser has left it open. */
export function showMenu(side) {
  if (!program.hasMenu) {
    return;
  }

  const wasOpen = remembered('menu', false);
  const device = h('div.stack');
  const fold = /** @type {HTMLDetailsElement} */ (h('details.module', { id: 'menu', open: wasOpen.get() }, h('summary', {}, t`Menu and keys`), device));
  fold.addEventListener('toggle', () => {
    wasOpen.set(fold.open);
    if (fold.open && !device.hasChildNodes()) {
      device.append(...makeDevice());
    }
  });
  side.prepend(fold);
}
