// What helps to find one's way in a drawing: search, the highlight of what feeds an output, the overview and zoom.
import { cull } from './diagram-culling.js';
import { highlightFeeds } from './diagram-feeds.js';
import { overview } from './diagram-map.js';
import { originOf, pathOf, symbolsIn, wordsOf } from './diagram-symbols.js';
import { h, toast } from './dom.js';
import { t } from './language.js';
import { plainName } from './live.js';

/** @param {string[]} words Those of a terminal, or of a function's port. */
const isOutput = ([address, kind]) => /^N?A?Q\d+$/.test(address) || kind === 'Output';

/**
 * Where a large drawing opens: at the group of symbols nearest to its top left corner, since that corner itself may be empty.
 * @param {SVGSVGElement} svg
 */
export function openingCorner(svg) {
  const [margin, smallestView, group] = [130, 240, 3];
  const origins = symbolsIn(svg).map(originOf).sort((one, other) => one.x + one.y - other.x - other.y);
  const isInView = (/** @type {number} */ distance) => distance >= 0 && distance < smallestView;
  const first = origins.find(corner => origins.filter(({ x, y }) => isInView(x - corner.x) && isInView(y - corner.y)).length >= group) ?? origins[0];
  return !first || svg.querySelector('.rung') ? null : { x: first.x - margin, y: first.y - margin };
}

/**
 * The symbols that have a text as a whole word come first, and of those the ones that are no mere contact.
 * @param {SVGSVGElement} svg
 * @param {string} text
 */
function matches(svg, text) {
  const wanted = plainName(text.trim());
  const lowerWords = (/** @type {Element} */ symbol) => wordsOf(symbol).map(word => word.toLowerCase());
  const symbols = symbolsIn(svg).sort((one, other) => Number(one.matches('.contact, .operand')) - Number(other.matches('.contact, .operand')));
  const whole = symbols.filter(symbol => lowerWords(symbol).includes(wanted));
  return whole.length > 0 ? whole : symbols.filter(symbol => lowerWords(symbol).some(word => word.includes(wanted)));
}

/**
 * @param {HTMLElement} host Has the drawing in its `.sheet`.
 * @param {SVGSVGElement} svg
 * @param {import('./viewport.js').Viewport} viewport
 * @param {Element[]} controls More for the tool bar.
 * @param {(path: string) => void} [onFound]
 */
export function addTools(host, svg, viewport, controls, onFound) {
  const map = overview(svg, viewport);
  const hideUnseen = cull(svg);
  const wanted = h('input', { type: 'search', placeholder: t`Find`, 'aria-label': t`Find a symbol`, required: true });
  const count = h('span.hint', { role: 'status' });
  const feeds = h('select', { 'aria-label': t`Show what feeds an output`, onchange: () => showFeeds(feeds.value, true) });

  /** @param {Element | undefined} symbol */
  function reveal(symbol) {
    if (symbol) {
      svg.querySelector('.found')?.classList.remove('found');
      symbol.classList.add('found');
      viewport.centreOn(symbol);
    }
  }

  /** @param {string} path */
  const symbolAt = path => symbolsIn(svg).find(symbol => pathOf(symbol) === path && !symbol.matches('.contact, .operand'));

  /**
   * Each search for the same text goes on to the next match.
   * @param {Event} event
   */
  function search(event) {
    event.preventDefault();
    const found = matches(svg, wanted.value);
    const next = (found.findIndex(symbol => symbol.matches('.found')) + 1) % found.length;
    count.textContent = found.length > 1 ? t`${next + 1} of ${found.length}` : '';
    if (found.length === 0) {
      toast(new Error(t`No symbol has that name.`));
    } else {
      reveal(found[next]);
      onFound?.(pathOf(found[next]));
    }
  }

  /**
   * @param {string} path
   * @param {boolean} goesThere
   */
  function showFeeds(path, goesThere) {
    feeds.value = path;
    highlightFeeds(svg, path);
    reveal(goesThere ? symbolAt(path) : undefined);
  }

  /** Reads the drawing again after it has changed. */
  function refresh() {
    const before = feeds.value;
    const outputs = symbolsIn(svg).filter(symbol => symbol.matches('.output, .coil') && isOutput(wordsOf(symbol)));
    const options = outputs.map(symbol => h('option', { value: pathOf(symbol) }, wordsOf(symbol).slice(0, 2).join(' ').slice(0, 32)));
    feeds.replaceChildren(h('option', { value: '' }, t`What feeds…`), ...options);
    if (before) {
      showFeeds(outputs.some(symbol => pathOf(symbol) === before) ? before : '', false);
    }
    hideUnseen();
    map.redraw();
  }

  host.querySelector('.sheet')?.append(map.element, h('div.zoom', {},
    h('button', { 'aria-label': t`Zoom in`, onclick: () => viewport.zoom(1.25) }, '+'),
    h('button', { 'aria-label': t`Zoom out`, onclick: () => viewport.zoom(0.8) }, '−'),
    h('button', { onclick: () => viewport.fit() }, t`Fit`)));
  host.append(h('div.row.tools', {}, controls, feeds, h('form.row', { onsubmit: search }, wanted, count)));
  refresh();
  return {
    refresh,
    reveal: (/** @type {string} */ path) => reveal(symbolAt(path)),
    toggleFeeds: (/** @type {string} */ path) => showFeeds(svg.matches('.traced') ? '' : path, false),
  };
}
