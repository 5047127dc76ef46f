// Draws the sketch, replacing only the pieces that have changed, with the selection, the problems and the live values on it.
import { originOf, pathOf, svgElement, symbolsIn, wordsOf } from './diagram-symbols.js';
import { addTools, openingCorner } from './diagram-tools.js';
import { showValues } from './diagram-values.js';
import { onSelection, onState, part, select, selection, state } from './editor-state.js';
import { Viewport } from './viewport.js';

const margin = { left: 140, top: 60, right: 260, bottom: 160 };
const smallestPage = { width: 640, height: 420 };

// A parameter is shown as the text has it, even while an older program still runs.
const liveNumbers = '.live .value';

export const svg = /** @type {SVGSVGElement} */ (document.querySelector('#diagram svg'));
export const viewport = new Viewport(svg, { get: () => null, set() {} }, () => select([], 'canvas'));

/** @type {Map<string, { element: Element, shown: AbortController }>} The pieces, by their markup. */
const pieces = new Map();

/** @param {string} path */
export const symbolAt = path => symbolsIn(svg).find(symbol => pathOf(symbol) === path);

/**
 * The point of the drawing under a pointer.
 * @param {{ clientX: number, clientY: number }} pointer
 */
export function pointOf({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return { x: Math.round(x), y: Math.round(y) };
}

export function middleOfView() {
  const { x, y, width, height } = svg.viewBox.baseVal;
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** Has every piece watch the program that runs now. */
export function showLiveValues() {
  pieces.forEach(({ element, shown }) => showValues(element, shown.signal, liveNumbers));
}

/** @param {string[]} added */
function addPieces(added) {
  const parsed = new DOMParser().parseFromString(`<svg xmlns="${svg.namespaceURI}">${added.join('')}</svg>`, 'image/svg+xml');
  [...parsed.documentElement.children].forEach((element, index) => {
    const shown = new AbortController();
    pieces.set(added[index], { element, shown });
    part(element.matches('.symbol') ? 'symbols' : 'wires').append(element);
    showValues(element, shown.signal, liveNumbers);
  });
}

function replacePieces() {
  const wanted = new Set(state.sketch.pieces);
  for (const [markup, { element, shown }] of pieces) {
    if (!wanted.has(markup)) {
      shown.abort();
      element.remove();
      pieces.delete(markup);
    }
  }

  addPieces([...wanted].filter(markup => !pieces.has(markup)));
}

function pageAroundSymbols() {
  const origins = symbolsIn(svg).map(originOf);
  const [xs, ys] = [origins.map(origin => origin.x), origins.map(origin => origin.y)];
  const [x, y] = origins.length === 0 ? [0, 0] : [Math.min(...xs) - margin.left, Math.min(...ys) - margin.top];
  const [width, height] = [Math.max(...xs) + margin.right - x, Math.max(...ys) + margin.bottom - y];
  return { x, y, width: Math.max(smallestPage.width, width), height: Math.max(smallestPage.height, height) };
}

function showProblems() {
  svg.querySelectorAll('.badge').forEach(badge => badge.remove());
  for (const symbol of symbolsIn(svg)) {
    const problems = state.problems.filter(problem => problem.severity !== 'info' && problem.paths.includes(pathOf(symbol)));
    symbol.classList.toggle('error', problems[0]?.severity === 'error');
    symbol.classList.toggle('warning', problems[0]?.severity === 'warning');
    if (problems.length > 0) {
      const [badge, tooltip] = [svgElement('text', { class: 'badge', x: -14, y: -2 }), svgElement('title')];
      tooltip.textContent = problems.map(problem => problem.message).join('\n');
      badge.append('⚠', tooltip);
      symbol.append(badge);
    }
  }
}

function showSelection() {
  const selected = new Set(selection);
  symbolsIn(svg).forEach(symbol => symbol.classList.toggle('selected', selected.has(pathOf(symbol))));
}

function bringSelectionIntoView() {
  const symbol = symbolAt(selection[0]);
  if (symbol) {
    const [origin, view] = [originOf(symbol), svg.viewBox.baseVal];
    if (origin.x < view.x || origin.x + 60 > view.x + view.width || origin.y < view.y || origin.y + 40 > view.y + view.height) {
      viewport.centreOn(symbol);
    }
  }
}

/** Shows the drawing as it is when the editor opens. */
export function openView() {
  viewport.corner = /** @type {any} */ (openingCorner(svg));
  viewport.reopen();
}

export function showCanvas() {
  const tools = addTools(part('diagram'), svg, viewport, [], path => select([path], 'search'));
  onState(action => {
    replacePieces();
    viewport.page = pageAroundSymbols();
    part('diagram').classList.toggle('outdated', !state.isDrawn);
    part('empty').hidden = pieces.size > 0;
    showProblems();
    showSelection();
    tools.refresh();
    if (action === 'gesture' || action === 'paste') {
      bringSelectionIntoView();
    }
  });
  onSelection(origin => {
    showSelection();
    svg.querySelector('.found:not(.selected)')?.classList.remove('found');
    const symbol = symbolAt(selection[0]);
    part('announcement').textContent = symbol ? wordsOf(symbol).join(', ') : 'Nothing is selected.';
    if (origin !== 'canvas') {
      bringSelectionIntoView();
    }
  });
  openView();
}
