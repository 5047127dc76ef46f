// Shows the values of the running program in a drawing: numbers, high wires, and the flow of power through a ladder.
import { setText } from './dom.js';
import { format } from './format.js';
import { find, watch } from './live.js';

/**
 * @param {Element} root A drawing, or a part of one.
 * @param {AbortSignal} [abort] Ends it.
 * @param {string} [numbers] Selects the texts that are replaced.
 */
export function showValues(root, abort, numbers = '.value') {
  for (const element of [root, ...root.querySelectorAll('[data-signal]')]) {
    const name = element.getAttribute('data-signal');
    const signal = name && find(name);
    if (signal && element.matches(numbers)) {
      watch(signal, (/** @type {unknown} */ value) => setText(element, format(signal, value)), abort);
    } else if (signal?.kind === 'bit' && !element.matches('.value')) {
      watch(signal, (/** @type {number} */ value) => showLevel(element, value), abort);
    }
  }

  root.querySelectorAll('.feed').forEach(feed => conduct(feed, true));
}

/**
 * @param {Element} element
 * @param {number} value
 */
function showLevel(element, value) {
  const feed = element.closest('.feed');
  if (feed) {
    element.classList.toggle('closed', String(value) === element.getAttribute('data-closed-at'));
    conduct(feed, true);
  } else {
    element.classList.toggle('high', (value === 1) !== element.hasAttribute('data-inverted'));
  }
}

/**
 * Colours the wires of a contact, or of contacts in series or in parallel.
 * @param {Element} branch
 * @param {boolean} hasPower Whether power reaches its left end.
 * @returns {boolean} Whether power leaves it.
 */
function conduct(branch, hasPower) {
  const parts = [...branch.querySelectorAll(':scope > :is(.contact, .series, .parallel)')];
  let passes;
  if (branch.matches('.contact')) {
    passes = hasPower && branch.matches('.closed');
  } else if (branch.matches('.series')) {
    passes = parts.reduce((power, part) => conduct(part, power), hasPower);
  } else {
    passes = parts.map(part => conduct(part, hasPower)).includes(true);
  }

  branch.querySelectorAll(':scope > .in').forEach(wire => wire.classList.toggle('high', hasPower));
  branch.querySelectorAll(':scope > .out').forEach(wire => wire.classList.toggle('high', passes));
  return passes;
}
