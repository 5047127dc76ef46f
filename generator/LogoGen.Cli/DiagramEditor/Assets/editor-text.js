// The program's text beside the diagram. What is typed there is an edit like any other, and the selection follows both ways.
import { h, toast } from './dom.js';
import { ask, onSelection, onState, select, selection, state } from './editor-state.js';

// Typing after a pause this long is a new step to undo.
const pause = 1000;

const field = /** @type {HTMLTextAreaElement} */ (document.querySelector('#source textarea'));
const backdrop = /** @type {HTMLElement} */ (document.querySelector('#source pre'));
const lineHeight = parseFloat(getComputedStyle(field).lineHeight);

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
  if (document.activeElement === field && field.value === state.text && state.isDrawn) {
    const caret = field.selectionStart;
    const around = state.spans.filter(span => span.start <= caret && caret <= span.end);
    select(around.sort((one, other) => one.end - one.start - (other.end - other.start)).slice(0, 1).map(span => span.path), 'text');
  }
}

function followScroll() {
  backdrop.style.translate = `${-field.scrollLeft}px ${-field.scrollTop}px`;
}

/** @param {number} offset */
const topOf = offset => (state.text.slice(0, offset).split('\n').length - 1) * lineHeight;

/** @param {number} offset */
function scrollTo(offset) {
  const top = topOf(offset);
  if (top < field.scrollTop || top + 2 * lineHeight > field.scrollTop + field.clientHeight) {
    field.scrollTop = top - field.clientHeight / 2;
  }
}

/**
 * A copy of the lines of a span, to lie behind them.
 * @param {import('./editor-state.js').Span} span
 */
function markFor({ start, end }) {
  const lineStart = state.text.slice(0, start).lastIndexOf('\n') + 1;
  const lines = h('div', {}, state.text.slice(lineStart, start), h('mark', {}, state.text.slice(start, end)));
  lines.style.top = `${topOf(start)}px`;
  return lines;
}

function markSelection() {
  backdrop.replaceChildren(...field.value !== state.text ? [] : state.spans.filter(span => selection.includes(span.path)).map(markFor));
}

/** @param {number} offset */
export function putCaret(offset) {
  field.setSelectionRange(offset, offset);
  field.focus({ preventScroll: true });
  scrollTo(offset);
}

/** Keys that came in the meantime stay. If the text has changed under them, the tool then has both versions. */
function takeText() {
  if (!hasUnsentText() && field.value !== state.text) {
    const { start, length, text } = difference(field.value, state.text);
    field.setRangeText(text, start, start + length);
  }
  if (field.value === state.text || base.text === state.text) {
    base = { text: state.text, version: state.version };
  }
  markSelection();
}

export function showText() {
  onState(action => {
    if (action === 'type') {
      base = { text: state.text, version: state.version };
      markSelection();
    } else {
      // A long text takes a browser longer than the diagram does, so it follows a frame later.
      requestAnimationFrame(() => setTimeout(takeText));
    }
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
