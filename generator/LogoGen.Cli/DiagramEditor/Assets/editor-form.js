// The form of the selected symbol: its name and comment, its pins, its parameters and its texts.
import { get } from './api.js';
import { h, toast } from './dom.js';
import { bind, checkControl, errorLine, row, textControl } from './editor-fields.js';
import { parameterControl } from './editor-parameter.js';
import { screenControl } from './editor-screen.js';
import { onSelection, onState, part, selection, state } from './editor-state.js';

/**
 * @typedef {import('./editor-fields.js').Control} Control
 * @typedef {{ name: string, summary: string, source: string, analog: boolean | null, negated: boolean | null }} Pin
 * @typedef {{ key: string, label: string, analog: boolean }} Source
 *
 * @typedef {object} Form
 * @property {string} path
 * @property {string} title
 * @property {string} summary
 * @property {string} name
 * @property {string} comment
 * @property {string | null} address
 * @property {boolean | null} retentive
 * @property {boolean | null} protected
 * @property {Pin[]} pins
 * @property {import('./editor-parameter.js').Parameter[]} parameters
 * @property {import('./editor-screen.js').Screen[]} screens
 * @property {Source[]} sources
 */

/**
 * @param {string} path
 * @param {number} input
 * @param {string} choice The key of a source, a level, or nothing.
 */
function wiring(path, input, choice) {
  const [output, from] = choice.split(' ');
  if (from) {
    return { kind: 'connect', from, output: Number(output), to: path, input };
  }
  return choice === '' ? { kind: 'disconnect', path, input } : { kind: 'tie', path, input, high: choice === 'hi' };
}

/**
 * @param {Pin} pin
 * @param {number} input
 * @param {() => string} path
 * @returns {Control}
 */
function pinControl({ name, summary, analog, negated }, input, path) {
  const [list, error] = [h('select'), errorLine()];
  const show = bind(list, error, choice => wiring(path(), input, choice));
  const negation = checkControl('not', error, form => form.pins[input].negated === true, () => ({ kind: 'negate', path: path(), input }), `Negate ${name}`);
  const levels = [{ key: '', label: 'open' }, ...analog ? [] : [{ key: 'hi', label: 'hi' }, { key: 'lo', label: 'lo' }]];

  /** @type {{ key: string, label: string }[]} */
  let options = [];

  // A large program has hundreds of sources, so all are listed only while the list is in use.
  const fill = (/** @type {string} */ chosen) => {
    const listed = document.activeElement === list ? options : options.filter(option => option.key === chosen);
    list.replaceChildren(...listed.map(option => new Option(option.label, option.key, false, option.key === chosen)));
  };
  list.addEventListener('focus', () => fill(list.value));
  return {
    element: row(name, list, { title: summary, beside: [negated !== null && negation.element], below: [error] }),
    show(form) {
      const { source } = form.pins[input];
      options = [...levels, ...form.sources.filter(option => analog === null || option.analog === analog || option.key === source)];
      fill(source);
      show(source);
      negation.show(form);
    },
  };
}

/**
 * @param {Form} first
 * @param {() => string} path
 * @returns {Control[]}
 */
function controlsOf(first, path) {
  const [heading, error] = [h('h2'), errorLine()];
  const field = () => h('input', { autocomplete: 'off' });
  const modifier = (/** @type {'retentive' | 'protected'} */ word, /** @type {string} */ label) =>
    first[word] === null ? [] : [checkControl(label, error, form => form[word] === true, isSet => ({ kind: 'modify', path: path(), word, isSet }))];
  return [
    { element: h('div', {}, heading, h('p.hint', {}, first.summary)), show: form => heading.replaceChildren(form.title) },
    textControl('Name', field(), form => form.name, name => ({ kind: 'rename', path: path(), name })),
    ...first.address ? [textControl('Address', field(), form => form.address ?? '', to => ({ kind: 'readdress', path: path(), to }))] : [],
    textControl('Comment', h('textarea', { rows: 1 }), form => form.comment, text => ({ kind: 'comment', path: path(), text })),
    ...first.pins.map((pin, index) => pinControl(pin, index, path)),
    ...first.screens.map((screen, index) => screenControl(screen, index, path)),
    ...first.parameters.map((parameter, index) => parameterControl(parameter, index, path)),
    ...modifier('retentive', 'Retentive'),
    ...modifier('protected', 'Protected'),
    { element: error, show() {} },
  ];
}

/** @param {Form} form Forms of one shape have the same controls. */
const shapeOf = form => JSON.stringify([form.summary, form.pins.map(pin => pin.name), form.parameters.map(parameter => parameter.name),
  form.screens.map(screen => screen.lines.length)]);

export function showForm() {
  const host = part('form');

  /** @type {{ form: Form, controls: Control[] } | undefined} */
  let shown;

  /** @param {Form | null} form */
  function show(form) {
    if (form && shown && shapeOf(form) === shapeOf(shown.form)) {
      shown.form = form;
    } else if (form) {
      // A field that is left by a click on another symbol still belongs to this one.
      const next = { form, controls: /** @type {Control[]} */ ([]) };
      next.controls = controlsOf(form, () => next.form.path);
      shown = next;
      host.replaceChildren(...next.controls.map(control => control.element));
    } else {
      shown = undefined;
    }

    host.hidden = !form;
    shown?.controls.forEach(control => control.show(/** @type {Form} */ (form)));
  }

  async function load() {
    const asked = selection;
    const form = asked.length === 1 ? (await get(`editor/form?path=${encodeURIComponent(asked[0])}`)).form : null;
    if (asked === selection) {
      show(form);
    }
  }

  onSelection(() => {
    document.activeElement?.dispatchEvent(new Event('commit'));
    shown = undefined;
    load().catch(toast);
  });
  onState(() => {
    if (selection === state.selection) {
      show(state.form);
    } else {
      load().catch(toast);
    }
  });
}
