// Highlights everything that feeds one symbol, through flags and outputs too.
import { pathOf, symbolsIn } from './diagram-symbols.js';

/**
 * @param {SVGSVGElement} svg
 * @param {string} target The symbol's path; empty to highlight nothing.
 */
export function highlightFeeds(svg, target) {
  const symbols = symbolsIn(svg);
  const sources = new Map(symbols.filter(symbol => symbol.dataset.reads).map(symbol => [pathOf(symbol), symbol.dataset.reads?.split(' ')]));

  // A set also visits what is added on the way.
  const feeding = new Set([target]);
  feeding.forEach(path => sources.get(path)?.forEach(source => feeding.add(source)));

  // In a ladder, a rung fades or stays as a whole.
  const rungs = [...svg.querySelectorAll('.rung')];
  const feeds = (/** @type {Element} */ part) => part.matches('.rung')
    ? [...part.querySelectorAll('.box, .coil')].some(end => feeding.has(pathOf(end)))
    : feeding.has(part.getAttribute('data-from') ?? pathOf(part));
  const parts = rungs.length > 0 ? rungs : [...symbols, ...svg.querySelectorAll('.wire:not(.connector)')];
  svg.classList.toggle('traced', target !== '');
  parts.forEach(part => part.classList.toggle('faded', target !== '' && !feeds(part)));
}
