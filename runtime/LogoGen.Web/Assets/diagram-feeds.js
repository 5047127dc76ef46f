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

  svg.classList.toggle('traced', target !== '');
  symbols.forEach(symbol => symbol.classList.toggle('feeds', feeding.has(pathOf(symbol))));
  svg.querySelectorAll('.wire[data-from]').forEach(wire => wire.classList.toggle('feeds', feeding.has(wire.getAttribute('data-from') ?? '')));
}
