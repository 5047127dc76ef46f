import { get, post } from './api.js';
import { byId, card, form, h, remembered, setText, table, whileShown } from './dom.js';
import { format, typed } from './format.js';
import { t } from './language.js';
import { find, isAdministrator, program } from './live.js';

const refresh = 400;
const namesInRequest = 40;
const memoryAddress = /^V([BWD])?\d/i;
const digits = { B: 2, W: 4, D: 8 };

const read = names => get(`values?names=${encodeURIComponent(names.join(','))}`);

/** The names that a field offers. */
export const suggestions = (id, signals) =>
  h('datalist', { id }, signals.filter(signal => !signal.name.includes('#')).map(signal => h('option', { value: signal.name })));

function describe(name, value) {
  const signal = find(name);
  const width = digits[memoryAddress.exec(name)?.[1]?.toUpperCase()];
  if (signal || !width) {
    return signal ? format(signal, value) : String(value);
  }
  return `${value} (16#${(value >>> 0).toString(16).toUpperCase().padStart(8, '0').slice(-width)})`;
}

export function showVariables() {
  const page = byId('variables-page');
  const saved = remembered(`variables ${program.name}`, program.signals.filter(signal => signal.address).map(signal => signal.address));
  const cells = new Map();
  const body = h('tbody');

  function addRow(name) {
    const signal = find(name);
    const input = h('input', { size: 8, required: true, autocomplete: 'off', 'aria-label': t`New value of ${name}` });
    const change = form('form.row', async () => {
      await post('values', { [name]: typed(signal, input.value) });
      input.value = '';
    }, input, h('button', { 'aria-label': t`Set ${name}` }, t`Set`));
    const remove = () => {
      cells.delete(name);
      saved.set([...cells.keys()]);
      row.remove();
    };
    cells.set(name, h('td.value'));
    const row = h('tr', {},
      h('td', {}, signal?.address ?? name),
      h('td', {}, signal?.address && signal.name !== signal.address ? signal.name : '', signal?.summary && h('p.hint', {}, signal.summary)),
      cells.get(name),
      h('td', {}, isAdministrator && (signal?.writable ?? true) && change),
      h('td', {}, h('button', { onclick: remove, 'aria-label': t`Remove ${name}` }, '×')));
    body.append(row);
  }

  // A name that was saved for an earlier version of the program may be gone.
  saved.get().filter(name => find(name) || /^[A-Z]{1,3}[\d.]+$/i.test(name) && !/^B/i.test(name)).forEach(addRow);
  const wanted = h('input', { list: 'variable-names', required: true, placeholder: 'VW10, M1, B2.T', 'aria-label': t`Variable to add` });
  const add = form('form.row', async () => {
    const name = wanted.value.trim();
    if (Object.hasOwn(await read([name]), name) && !cells.has(name)) {
      addRow(name);
      saved.set([...cells.keys()]);
    }
    wanted.value = '';
  }, wanted, h('button', {}, t`Add`), h('span.hint', {}, t`A terminal, a value of a block, or variable memory: V0.0, VB0, VW0, VD0.`));
  page.append(card(t`Variables`, add, suggestions('variable-names', program.signals), table([t`Address`, t`Name`, t`Value`, t`New value`, ''], body)));

  whileShown(page, async () => {
    const names = [...cells.keys()];
    for (let first = 0; first < names.length; first += namesInRequest) {
      for (const [name, value] of Object.entries(await read(names.slice(first, first + namesInRequest)))) {
        if (cells.has(name)) {
          setText(cells.get(name), describe(name, value));
        }
      }
    }
  }, refresh);
}
