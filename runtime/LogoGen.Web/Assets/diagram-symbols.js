// Reads the symbols of a drawing.

const svgNamespace = 'http://www.w3.org/2000/svg';

/** @type {WeakMap<Element, { x: number, y: number }>} */
const origins = new WeakMap();

/** @param {Element} root */
export const symbolsIn = root => /** @type {SVGGElement[]} */ ([...root.querySelectorAll('.symbol')]);

/** @param {Element} symbol */
export const pathOf = symbol => symbol.getAttribute('data-path') ?? '';

/**
 * The address, the name, the function and the comments of a symbol, as far as it has them.
 * @param {Element} symbol
 */
export const wordsOf = symbol => (symbol.querySelector('title')?.textContent ?? '').split(' · ');

/**
 * Where a symbol was drawn. It is read from the attribute, so that the browser need not lay the drawing out.
 * @param {Element} symbol
 */
export function originOf(symbol) {
  let origin = origins.get(symbol);
  if (!origin) {
    const [x, y] = (symbol.getAttribute('transform')?.match(/-?\d+/g) ?? []).map(Number);
    origins.set(symbol, origin = { x, y });
  }
  return origin;
}

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
export function svgElement(name, attributes = {}) {
  return setAttributes(document.createElementNS(svgNamespace, name), attributes);
}

/**
 * @param {SVGElement} element
 * @param {Record<string, string | number>} attributes
 */
export function setAttributes(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  return element;
}
