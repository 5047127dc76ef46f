// The field for one parameter. Buttons step a number and a list sets a time's unit, so a mouse is enough.
import { h } from './dom.js';
import { bind, errorLine, row } from './editor-fields.js';

/**
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} summary
 * @property {string} value
 * @property {string} default
 * @property {string} range
 * @property {string[]} choices
 * @property {boolean} isTime
 * @property {number | null} step
 */

const units = ['ms', 's', 'm', 'h'];
const quantity = /^(-?\d+(?:\.\d+)?)(ms|s|m|h)?$/;

/**
 * @param {Parameter} parameter
 * @param {number} index Its position in the form.
 * @param {() => string} path
 * @returns {import('./editor-fields.js').Control}
 */
export function parameterControl({ name, summary, choices, isTime, step }, index, path) {
  const input = choices.length > 0 ? h('select', {}, choices.map(choice => h('option', {}, choice))) : h('input', { autocomplete: 'off' });
  const [hint, error] = [h('p.hint'), errorLine()];
  const show = bind(input, error, text => ({ kind: 'setParameter', path: path(), name, text }));
  const parts = () => quantity.exec(input.value.trim() || input.placeholder);
  let stepSize = step ?? 1;

  /** @param {(number: number, unit: string) => string} change */
  function rewrite(change) {
    const [, number, unit = ''] = parts() ?? [];
    if (number === undefined) {
      error.textContent = 'Only a single number can be changed that way. Type the value.';
      return;
    }
    input.value = change(Number(number), unit);
    ['input', 'commit'].forEach(type => input.dispatchEvent(new Event(type)));
  }

  /**
   * @param {string} sign
   * @param {string} label
   * @param {number} direction
   */
  const stepper = (sign, label, direction) => h('button', {
    'aria-label': `${label} ${name}`,
    onclick: () => rewrite((number, unit) => `${Number((number + direction * (unit === 'ms' ? 10 : stepSize)).toFixed(6))}${unit}`),
  }, sign);
  const unit = h('select.unit', { 'aria-label': `Unit of ${name}`, onchange: () => rewrite(number => `${number}${unit.value}`) },
    units.map(text => h('option', {}, text)));
  const isStepped = choices.length === 0 && (isTime || step !== null);
  const beside = isStepped ? [stepper('−', 'Decrease', -1), stepper('+', 'Increase', 1), isTime && unit] : [];

  return {
    element: row(name, input, { title: summary, beside, below: [hint, error] }),
    show(form) {
      const now = form.parameters[index];
      const isChoice = (/** @type {string} */ choice) => choice.toLowerCase() === (now.value || now.default).toLowerCase();
      input.placeholder = now.default;
      hint.textContent = now.range;
      stepSize = now.step ?? 1;
      show(choices.find(isChoice) ?? now.value);
      unit.value = parts()?.[2] ?? '';
    },
  };
}
