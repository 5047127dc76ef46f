// Reads the symbols of a drawing.

const svgNamespace = 'http://www.w3.org/2000/svg';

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
 * Read from the attribute, so that the browser need not lay the drawing out.
 * @param {Element} symbol
 */
export function originOf(symbol) {
  const [x, y] = (symbol.getAttribute('transform')?.match(/-?\d+/g) ?? []).map(Number);
  return { x, y };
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
