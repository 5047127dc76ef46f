import { byId, dialog, form, h, setText } from './dom.js';
import { format, range, typed } from './format.js';
import { t } from './language.js';
import { isAdministrator, program, watch, write } from './live.js';

const signalsByBlock = Map.groupBy(program.signals.filter(signal => signal.block), signal => signal.block);
const shortName = signal => signal.name.slice(signal.block.length + 1);
const titleOf = block => block.named && block.number && block.name !== `B${block.number}` ? `B${block.number} ${block.name}` : block.name;

let fields = 0;

/** A signal's value as live text. */
export function liveValue(signal, abort) {
  const text = h('span.value', { 'data-signal': signal.name });
  watch(signal, value => setText(text, format(signal, value)), abort);
  return text;
}

/** A parameter with its range, which follows the controller until the user changes it. */
export function editor(signal, abort) {
  const id = `field-${++fields}`;
  const choices = signal.kind === 'bit' ? ['false', 'true'] : signal.choices ?? signal.values?.map(value => format(signal, value));
  let edited = false;
  const properties = { id, name: signal.name, 'aria-describedby': `${id}-range`, oninput: () => { edited = true; } };
  const input = choices
    ? h('select', properties, choices.map(choice => h('option', {}, choice)))
    : h('input', { ...properties, autocomplete: 'off', required: true });
  const hint = h('p.hint', { id: `${id}-range` });
  const show = value => {
    input.value = edited ? input.value : format(signal, value);
    const differs = value !== signal.initial && shortName(signal) !== 'Switch';
    setText(hint, [!signal.values && range(signal), differs && t`the program has ${format(signal, signal.initial)}`].filter(Boolean).join(' · '));
  };
  watch(signal, show, abort);
  const save = async () => {
    const written = await write(signal, typed(signal, input.value));
    edited = false;
    show(written);
  };
  return form('form.field', save, h('label', { for: id }, shortName(signal)), input, h('button', { 'aria-label': t`Set ${signal.name}` }, t`Set`), hint);
}

function rowsOf(block, abort) {
  return signalsByBlock.get(block.name).map(signal => signal.writable && isAdministrator
    ? editor(signal, abort)
    : h('div.field', {}, h('span', {}, shortName(signal)), liveValue(signal, abort), signal.role === 'parameter' && h('span.locked', {}, t`locked`)));
}

export async function inspect(block, extra) {
  const closed = new AbortController();
  await dialog(`${titleOf(block)} · ${block.function}`, [block.summary && h('p.hint', {}, block.summary), rowsOf(block, closed.signal), extra]);
  closed.abort();
}

export function showParameters() {
  const cards = program.blocks
    .filter(block => !block.name.includes('#') && signalsByBlock.get(block.name)?.some(signal => signal.role === 'parameter'))
    .map(block => h('section.card.stack', {},
      h('h2', {}, titleOf(block), ' ', h('small', {}, block.function)), block.summary && h('p.hint', {}, block.summary), rowsOf(block)));
  const oninput = event =>
    cards.forEach(card => { card.hidden = !card.firstChild.textContent.toLowerCase().includes(event.target.value.toLowerCase()); });
  const note = cards.length === 0 ? t`No named block has parameters.`
    : isAdministrator ? t`A change takes effect in the next scan. Parameters that are protected, fixed or taken from another block are locked.`
      : t`The administrator can change these.`;
  byId('parameters-page').append(
    h('div.row', {}, h('input', { type: 'search', placeholder: t`Filter`, 'aria-label': t`Filter the blocks`, oninput }), h('p.hint', {}, note)),
    h('div.cards', {}, cards));
}
