// The inputs and outputs beside the diagram. On the workbench, the inputs can be worked.
import { byId, card, h, holdable, toast } from './dom.js';
import { t } from './language.js';
import { expected, isAdministrator, program, session, watch, write } from './live.js';
import { liveValue } from './parameters.js';

// 0 to 10 V at an analog input of a LOGO!.
const sliderRange = { min: 0, max: 1000 };

export const row = (address, name, summary, ...controls) =>
  h('div.terminal', { title: summary },
    h('span.label', {}, h('span.address', {}, address), ' ', name !== address && name, summary && h('span.hint', {}, summary)), controls);

export function lamp(signal) {
  const element = h('span.lamp', { role: 'img', 'data-signal': signal.name });
  watch(signal, value => {
    element.classList.toggle('high', value === 1);
    element.setAttribute('aria-label', value === 1 ? t`on` : t`off`);
  });
  return element;
}

export function toggle(signal, label, set) {
  const element = h('button', { role: 'switch', 'aria-label': label, onclick: () => set(expected(signal) !== 1).catch(toast) });
  watch(signal, value => element.setAttribute('aria-checked', value === 1));
  return element;
}

/** Inverts the input while it is held, so with the switch on it is a normally closed contact. */
function pushbutton(signal) {
  let rest = 0;
  return holdable(h('button.push', { 'aria-label': t`Push ${signal.name}` }, t`Push`), down => {
    rest = down ? expected(signal) : rest;
    write(signal, down ? 1 - rest : rest).catch(toast);
  });
}

function slider(signal) {
  let sending = false;
  let wanted = null;

  // A drag makes more values than are worth sending; only the latest counts.
  const send = async event => {
    wanted = event.target.value;
    while (!sending && wanted !== null) {
      const value = wanted;
      [sending, wanted] = [true, null];
      await write(signal, value).catch(toast);
      sending = false;
    }
  };
  const fields = [
    h('input', { type: 'range', ...sliderRange, 'aria-label': signal.name, oninput: send }),
    h('input', { type: 'number', min: signal.minimum, max: signal.maximum, 'aria-label': t`${signal.name} as a number`, onchange: send }),
  ];
  watch(signal, value => fields.filter(field => field !== document.activeElement).forEach(field => { field.value = value; }));
  return fields;
}

function terminalRow(signal) {
  const controls = !(session.workbench && isAdministrator && signal.writable) ? (signal.kind === 'bit' ? lamp(signal) : liveValue(signal))
    : signal.kind === 'bit' ? [pushbutton(signal), toggle(signal, signal.name, on => write(signal, Number(on)))]
      : slider(signal);
  return row(signal.address, signal.name, signal.summary, controls);
}

export function showTerminals() {
  for (const [title, addresses] of [[t`Inputs`, /^N?A?I\d/], [t`Outputs`, /^N?A?Q\d/]]) {
    const signals = program.signals.filter(signal => addresses.test(signal.address));
    if (signals.length > 0) {
      byId('side').append(card(title, signals.map(terminalRow)));
    }
  }
}
