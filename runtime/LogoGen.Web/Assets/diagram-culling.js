// Hides what is out of view. A browser lays out and paints all of an SVG at each change, which takes long with hundreds of blocks.
import { originOf } from './diagram-symbols.js';

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Bounds */

// How far a symbol with its labels reaches from its origin. The box of a ladder is the tallest.
const reach = { left: 220, right: 260, up: 60, down: 280, boxDown: 900 };

/** @type {WeakMap<Element, Bounds>} */
const known = new WeakMap();

/** @param {Element} symbol */
function boundsOfSymbol(symbol) {
  const { x, y } = originOf(symbol);
  return { left: x - reach.left, top: y - reach.up, right: x + reach.right, bottom: y + (symbol.matches('.box') ? reach.boxDown : reach.down) };
}

/** @param {Element} wire */
function boundsOfWire(wire) {
  const path = wire.firstElementChild?.getAttribute('d') ?? '';
  const [xs, ys] = [/(?<=[MH])-?\d+/g, /(?<=[ V])-?\d+/g].map(pattern => (path.match(pattern) ?? []).map(Number));
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** @param {Element} part */
function boundsOf(part) {
  const bounds = known.get(part) ?? (part.matches('.symbol') ? boundsOfSymbol(part) : boundsOfWire(part));
  known.set(part, bounds);
  return bounds;
}

/**
 * @param {SVGSVGElement} svg
 * @returns {() => void} Reads the drawing again after it has changed.
 */
export function cull(svg) {
  /** @type {Element[]} */
  let parts = [];

  function update() {
    const { x, y, width, height } = svg.viewBox.baseVal;
    for (const part of parts) {
      const { left, top, right, bottom } = boundsOf(part);
      part.toggleAttribute('hidden', right < x || left > x + width || bottom < y || top > y + height);
    }
  }

  svg.addEventListener('moved', update);
  return () => {
    parts = [...svg.querySelectorAll('.symbol, .wire[data-from]:not(.connector)')];
    update();
  };
}
