// The controls of a form. Each makes its gesture when it is changed, and shows the reason if that is refused.
import { h } from './dom.js';
import { gesture } from './editor-state.js';

/**
 * @typedef {import('./editor-form.js').Form} Form
 * @typedef {import('./editor-state.js').Gesture} Gesture
 * @typedef {{ element: HTMLElement, show: (form: Form) => void }} Control
 * @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Input
 */

let count = 0;

export const errorLine = () => h('p.error', { role: 'alert' });

/**
 * @param {HTMLElement} error
 * @param {() => Gesture} make
 */
export async function attempt(error, make) {
  error.textContent = '';
  try {
    await gesture(make);
  } catch (failure) {
    error.textContent = /** @type {Error} */ (failure).message;
  }
}

/**
 * Sends what is typed on Enter or when the field is left, and does not overwrite it until then.
 * @param {Input} input
 * @param {HTMLElement} error
 * @param {(text: string) => Gesture} make
 * @returns {(value: string) => void} Shows the program's value.
 */
export function bind(input, error, make) {
  let known = '';
  let isEdited = false;
  let unanswered = 0;

  async function commit() {
    if (isEdited) {
      const text = input.value;
      isEdited = false;
      unanswered++;
      await attempt(error, () => make(text));
      unanswered--;

      // A refused text stays, to be corrected.
      show(known);
    }
  }

  /** @param {string} value */
  function show(value) {
    const isRefused = error.textContent !== '' && value === known && !(input instanceof HTMLSelectElement);
    known = value;
    input.ariaInvalid = String(isRefused);
    if (!isEdited && unanswered === 0 && !isRefused && input.value !== value) {
      input.value = value;
    }
  }

  input.addEventListener('input', () => {
    isEdited = true;
  });
  ['change', 'blur', 'commit'].forEach(type => input.addEventListener(type, commit));
  return show;
}

/**
 * A label, an input with whatever stands beside it, and lines below.
 * @param {string} label
 * @param {Input} input
 * @param {{ title?: string, beside?: unknown[], below?: unknown[] }} more
 */
export function row(label, input, { title, beside = [], below = [] }) {
  input.id = `form-field-${++count}`;
  return h('div.field', { title }, h('label', { for: input.id }, label), h('div.row', {}, input, beside), below);
}

/**
 * @param {string} label
 * @param {Input} input
 * @param {(form: Form) => string} valueOf
 * @param {(text: string) => Gesture} make
 * @returns {Control}
 */
export function textControl(label, input, valueOf, make) {
  const error = errorLine();
  const show = bind(input, error, make);
  return { element: row(label, input, { below: [error] }), show: form => show(valueOf(form)) };
}

/**
 * @param {string} label
 * @param {HTMLElement} error
 * @param {(form: Form) => boolean} valueOf
 * @param {(isSet: boolean) => Gesture} make
 * @param {string} [name] What a screen reader calls it, if the label is not enough.
 * @returns {Control}
 */
export function checkControl(label, error, valueOf, make, name = label) {
  let known = false;
  const box = h('input', { type: 'checkbox', 'aria-label': name });
  box.addEventListener('change', async () => {
    const isSet = box.checked;
    await attempt(error, () => make(isSet));
    box.checked = known;
  });
  return {
    element: h('label.row', {}, box, label),
    show(form) {
      box.checked = known = valueOf(form);
    },
  };
}
