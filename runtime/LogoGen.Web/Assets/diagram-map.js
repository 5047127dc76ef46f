// A small map of a large drawing, which shows the part in view and goes to any other.
import { originOf, setAttributes, svgElement, symbolsIn } from './diagram-symbols.js';
import { t } from './language.js';

const size = { longest: 150, shortest: 40 };

/**
 * @param {SVGSVGElement} svg
 * @param {import('./viewport.js').Viewport} viewport
 * @returns {{ element: Element, redraw: () => void }}
 */
export function overview(svg, viewport) {
  const symbols = svgElement('path');
  const seen = svgElement('rect');
  const element = svgElement('svg', { class: 'overview', preserveAspectRatio: 'none', role: 'img', 'aria-label': t`Overview` });
  element.classList.toggle('of-ladder', svg.querySelector('.rung') !== null);
  element.append(symbols, seen);

  function redraw() {
    const { x, y, width, height } = viewport.page;
    const side = (/** @type {number} */ length) => Math.max(size.shortest, size.longest * length / Math.max(width, height));
    setAttributes(element, { viewBox: `${x} ${y} ${width} ${height}`, width: side(width), height: side(height) });
    symbols.setAttribute('d', symbolsIn(svg).map(originOf).map(origin => `M${origin.x} ${origin.y}h50v36h-50z`).join(''));
    showView();
  }

  function showView() {
    const { x, y, width, height } = svg.viewBox.baseVal;
    const page = viewport.page;
    const slack = 40;
    setAttributes(seen, { x, y, width, height });
    element.toggleAttribute('hidden', width + slack >= page.width && height + slack >= page.height);
  }

  /** @param {PointerEvent} event */
  function follow(event) {
    if (event.buttons === 1) {
      const box = element.getBoundingClientRect();
      const { x, y, width, height } = viewport.page;
      element.setPointerCapture(event.pointerId);
      viewport.moveTo(x + width * (event.clientX - box.x) / box.width, y + height * (event.clientY - box.y) / box.height);
    }
  }

  element.addEventListener('pointerdown', follow);
  element.addEventListener('pointermove', follow);
  svg.addEventListener('moved', showView);
  redraw();
  return { element, redraw };
}
