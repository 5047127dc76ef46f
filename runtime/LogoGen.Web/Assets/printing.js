// Prints the pages for the cabinet door, with the parameters as they are now.
import { request } from './api.js';
import { showValues } from './diagram-values.js';
import { h } from './dom.js';

/** @param {string} notation `blocks` or `ladder`. */
export async function print(notation) {
  const text = await (await request(`diagram.svg?view=print-${notation}`)).text();
  const pages = [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('svg.page')];
  const today = new Date().toLocaleDateString('sv');
  for (const page of pages) {
    page.removeAttribute('y');
    page.querySelector('[data-name="Date"] tspan')?.replaceChildren(today);
  }

  // Paper shows no state, so the values are taken once, and only the numbers have a style.
  const printout = h('div', { id: 'printout' }, pages);
  const taken = new AbortController();
  showValues(printout, taken.signal);
  taken.abort();

  document.getElementById('printout')?.remove();
  document.body.append(printout);
  addEventListener('afterprint', () => printout.remove(), { once: true });
  window.print();
}
