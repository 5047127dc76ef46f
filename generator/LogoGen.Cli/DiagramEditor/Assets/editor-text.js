// The program's text beside the diagram. What is typed there is an edit like any other, and the selection follows both ways.
import { h, toast } from './dom.js';
import { ask, onSelection, onState, select, selection, state } from './editor-state.js';

// Typing after a pause this long is a new step to undo.
const pause = 1000;

const field = /** @type {HTMLTextAreaElement} */ (document.querySelector('#source textarea'));
const backdrop = /** @type {HTMLElement} */ (document.querySelector('#source pre'));

/** The text that the field had before the user typed, with its version. */
let base = { text: '', version: 0 };
let lastKey = 0;

/** Whether the field has something that the tool has not taken. */
export const hasUnsentText = () => field.value !== base.text;

/**
 * The one part in which two texts differ.
 * @param {string} before
 * @param {string} after
 */
function difference(before, after) {
  const isLowSurrogate = (/** @type {number} */ code) => code >= 0xdc00 && code <= 0xdfff;
  const shorter = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < shorter && before[start] === after[start]) {
    start++;
  }
  start -= isLowSurrogate(after.charCodeAt(start)) || isLowSurrogate(before.charCodeAt(start)) ? 1 : 0;
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) {
    tail++;
  }
  tail -= tail > 0 && isLowSurrogate(after.charCodeAt(after.length - tail)) ? 1 : 0;
  return { start, length: before.length - start - tail, text: after.slice(start, after.length - tail) };
}

function sendTyping() {
  const goesOn = Date.now() - lastKey < pause;
  lastKey = Date.now();
  backdrop.replaceChildren();
  ask('type', () => {
    const whole = field.value;
    return hasUnsentText() ? { version: base.version, typing: { ...difference(base.text, whole), whole, goesOn } } : null;
  }).then(selectAtCaret, toast);
}

function selectAtCaret() {
  if (document.activeElement === field && !hasUnsentText() && state.isDrawn) {
    const caret = field.selectionStart;
    const around = state.spans.filter(span => span.start <= caret && caret <= span.end);
    select(around.sort((one, other) => one.end - one.start - (other.end - other.start)).slice(0, 1).map(span => span.path), 'text');
  }
}

function followScroll() {
  backdrop.scrollTo(field.scrollLeft, field.scrollTop);
}

/** @param {number} offset */
function scrollTo(offset) {
  const lineHeight = parseFloat(getComputedStyle(field).lineHeight);
  const top = (state.text.slice(0, offset).split('\n').length - 1) * lineHeight;
  if (top < field.scrollTop || top + 2 * lineHeight > field.scrollTop + field.clientHeight) {
    field.scrollTop = top - field.clientHeight / 2;
  }
}

function markSelection() {
  const spans = hasUnsentText() ? [] : state.spans.filter(span => selection.includes(span.path)).sort((one, other) => one.start - other.start);
  const parts = [];
  let end = 0;
  for (const span of spans) {
    if (span.start >= end) {
      parts.push(state.text.slice(end, span.start), h('mark', {}, state.text.slice(span.start, span.end)));
      end = span.end;
    }
  }
  backdrop.replaceChildren(...parts, spans.length > 0 ? `${state.text.slice(end)}\n` : '');
  followScroll();
}

/** @param {number} offset */
export function putCaret(offset) {
  field.setSelectionRange(offset, offset);
  field.focus({ preventScroll: true });
  scrollTo(offset);
}

export function showText() {
  onState(action => {
    // Keys that came in the meantime stay. If the text has changed under them, the tool then has both versions.
    if (!hasUnsentText() && action !== 'type' && field.value !== state.text) {
      const { start, length, text } = difference(field.value, state.text);
      field.setRangeText(text, start, start + length);
    }
    if (action === 'type' || field.value === state.text || base.text === state.text) {
      base = { text: state.text, version: state.version };
    }
    markSelection();
  });
  onSelection(origin => {
    const span = state.spans.find(candidate => candidate.path === selection[0]);
    if (span && origin !== 'text') {
      scrollTo(span.start);
    }
    markSelection();
  });
  field.addEventListener('input', sendTyping);
  field.addEventListener('scroll', followScroll);
  ['keyup', 'pointerup'].forEach(type => field.addEventListener(type, selectAtCaret));
}
