// The terminals and functions that can be added: by a click, by Enter, or by dragging one to its place.
import { get } from './api.js';
import { svgElement } from './diagram-symbols.js';
import { h, toast } from './dom.js';
import { middleOfView, pointOf, svg } from './editor-canvas.js';
import { gesture, onState, part, state } from './editor-state.js';

/** @typedef {{ item: string, group: string, title: string, summary: string, glyph: { text: string | null, path: string | null } }} Item */

/**
 * @param {Item} item
 * @param {import('./editor-state.js').Point} at
 */
function add({ item }, at) {
  gesture(() => ({ kind: 'add', item, at })).then(() => svg.focus(), toast);
}

/** @param {Item} item */
function signOf({ glyph }) {
  const sign = svgElement('svg', { viewBox: '-22 -15 44 30', width: 38, height: 26, 'aria-hidden': 'true' });
  const text = svgElement('text', { y: 5, 'text-anchor': 'middle', 'font-size': 14 });
  text.textContent = glyph.text;
  sign.append(svgElement('path', { d: glyph.path ?? '' }), text);
  return sign;
}

/** @param {Item} item */
function buttonFor(item) {
  // A finger scrolls the list, so only a mouse or a pen drags.
  const onpointerdown = (/** @type {PointerEvent} */ down) => {
    if (down.button === 0 && down.pointerType !== 'touch') {
      document.body.classList.add('placing');
      addEventListener('pointerup', up => {
        document.body.classList.remove('placing');
        if (svg.contains(document.elementFromPoint(up.clientX, up.clientY))) {
          add(item, pointOf(up));
        }
      }, { once: true });
    }
  };
  return h('button', { title: item.summary, onpointerdown, onclick: () => add(item, middleOfView()) }, signOf(item), item.title);
}

/**
 * The items that have a text, with those first that are called exactly that.
 * @param {Item[]} items
 * @param {string} text
 */
function matching(items, text) {
  const wanted = text.trim().toLowerCase();
  const namesOf = (/** @type {Item} */ item) => [item.item.toLowerCase(), item.title.toLowerCase()];
  const exact = items.filter(item => namesOf(item).includes(wanted));
  const byName = items.filter(item => namesOf(item).some(name => name.includes(wanted)));
  return [...new Set([...exact, ...byName, ...items.filter(item => `${item.group} ${item.summary}`.toLowerCase().includes(wanted))])];
}

export function showPalette() {
  /** @type {Item[]} */
  let items = [];
  let loaded = '';
  const list = h('div');
  const search = h('input', { type: 'search', placeholder: 'Search blocks', 'aria-label': 'Search the palette', oninput: fill, onkeydown });

  function fill() {
    const found = matching(items, search.value);
    const groups = search.value ? [] : [...new Set(found.map(item => item.group))];
    const grouped = groups.flatMap(group => [h('h2', {}, group), ...found.filter(item => item.group === group).map(buttonFor)]);
    list.replaceChildren(...search.value ? found.map(buttonFor) : grouped);
  }

  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const [first] = matching(items, search.value);
    if (event.key === 'Enter' && first) {
      add(first, middleOfView());
      search.value = '';
      fill();
    }
  }

  part('palette').append(search, list);
  onState(() => {
    if (state.palette !== loaded) {
      loaded = state.palette;
      get('editor/palette').then(answer => {
        items = answer;
        fill();
      }, toast);
    }
  });
}
