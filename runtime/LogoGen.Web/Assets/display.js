// The virtual base module and text display (0BA8 manual 5.4), and the softkeys.
import { post } from './api.js';
import { byId, card, dialog, form, h, holdable, remembered, setText, toast } from './dom.js';
import { format, range, typed } from './format.js';
import { t } from './language.js';
import { find, on, program, valueOf } from './live.js';
import { lamp, row, toggle } from './terminals.js';

// The controller lets go of a key that it has not heard of for 1.5 s.
const keyRepeat = 400;
const cursorKeys = [['C3', '◀\uFE0E', t`Left`], ['C1', '▲', t`Up`, 'previous'], ['C2', '▼', t`Down`, 'next'], ['C4', '▶\uFE0E', t`Right`]];
const barsAcross = '▏▎▍▌▋▊▉█';
const barsUp = '▁▂▃▄▅▆▇█';

function pressKey(key) {
  let repeat;
  let unanswered = 0;
  const send = pressed => {
    unanswered++;
    post('key', { key, pressed }).catch(toast).finally(() => unanswered--);
  };
  return down => {
    clearInterval(repeat);
    repeat = down ? setInterval(() => unanswered === 0 && send(true), keyRepeat) : undefined;
    send(down);
  };
}

/** Bars are drawn and not typed, because fonts leave gaps between the block elements. */
function cellsOf(line) {
  return [...line.matchAll(/([^\0])(\0?)/gu)].map(([, character, continuation]) => {
    const across = barsAcross.indexOf(character) + 1;
    const eighths = across || barsUp.indexOf(character) + 1;
    const cell = h('span', {}, eighths > 0 ? '' : character);
    cell.classList.toggle('wide', continuation !== '' || character.length > 1);
    if (eighths > 0) {
      cell.classList.add('bar');
      cell.style.setProperty('--towards', across ? 'to right' : 'to top');
      cell.style.setProperty('--filled', `${eighths * 12.5}%`);
    }
    return cell;
  });
}

/** A number is typed as the screen shows it, with its decimals, although the block holds a whole one. */
function editField({ name, decimals }) {
  const signal = find(name);
  const scaled = signal.kind === 'number' && decimals > 0;
  const shown = value => scaled ? (value / 10 ** decimals).toFixed(decimals) : format(signal, value);
  const limits = scaled ? t`${shown(signal.minimum)} to ${shown(signal.maximum)}`
    : signal.choices?.reduce((all, choice) => t`${all} or ${choice}`) ?? range(signal);
  const numeric = scaled && { type: 'number', step: shown(1), min: shown(signal.minimum), max: shown(signal.maximum) };
  const input = h('input', { id: 'shown-field', value: shown(valueOf(signal)), required: true, autocomplete: 'off', ...numeric });
  const save = async () => {
    await post('display/values', { [name]: scaled ? Math.round(input.valueAsNumber * 10 ** decimals) : typed(signal, input.value) });
    input.closest('dialog')?.close();
  };
  dialog(name, form('form.field', save, h('label', { for: input.id }, t`New value`), input, h('button', {}, t`Set`), h('p.hint', {}, limits)));
  input.select();
}

function fieldButton(field) {
  const button = h('button', { 'aria-label': t`Change ${field.name}`, onclick: () => editField(field) });
  button.style.gridArea = `${field.row + 1} / ${field.column + 1} / span 1 / span ${field.length}`;
  return button;
}

/** Returns the element, and a function that shows a screen of the stream on it. */
export function makeScreen() {
  const cells = h('div.cells');
  const text = h('p.offscreen');
  const element = h('div.lcd', { role: 'group', 'aria-label': t`Display` }, cells, text);
  const shown = {};

  // What has not changed is left alone, so that a field keeps the focus while the text around it moves.
  const replace = (tag, content, make) => {
    if (shown[tag] !== JSON.stringify(content)) {
      shown[tag] = JSON.stringify(content);
      cells.querySelectorAll(tag).forEach(old => old.remove());
      cells.append(...content.flatMap(make));
    }
  };
  return [element, screen => {
    element.dataset.backlight = screen.backlight;
    element.style.setProperty('--columns', screen.lines[0].length);
    replace('span', screen.lines, line => cellsOf(line).map(cell => Object.assign(cell, { ariaHidden: 'true' })));
    replace('button', screen.fields, fieldButton);
    setText(text, screen.lines.map(line => line.replace(/[\0\u2581-\u258F]/g, '').trim()).filter(Boolean).join('\n'));
  }];
}

function showModule() {
  const chosen = remembered('screen', 'baseModule');
  let name = chosen.get() === 'tde' ? 'tde' : 'baseModule';
  let message = null;
  const work = action => post('display', { screen: name, action, message }).catch(toast);

  // As on the device, the cursor keys reach the program only together with ESC.
  const escape = h('button', { 'aria-pressed': 'false', title: t`While ESC is on, the cursor keys are the inputs C1 to C4.` }, 'ESC');
  escape.addEventListener('click', () => { escape.ariaPressed = escape.ariaPressed !== 'true'; });
  const cursors = cursorKeys.map(([key, sign, label, action]) => {
    const press = pressKey(key);
    let isInput = false;
    return holdable(h('button', { 'aria-label': label, title: t`With ESC: ${key}` }, sign), down => {
      isInput = down ? escape.ariaPressed === 'true' : isInput;
      if (isInput) {
        press(down);
      } else if (down && action) {
        work(action);
      }
    });
  });
  const ok = h('button', { title: t`Acknowledge the message`, onclick: () => message && work('acknowledge') }, 'OK');
  const functions = h('div.keys', {}, ['F1', 'F2', 'F3', 'F4'].map(key => holdable(h('button', { title: find(key)?.name }, key), pressKey(key))));
  const tabs =
    [['baseModule', t`Base module`], ['tde', 'TDE']].map(([value, label]) => h('button', { value, onclick: () => chosen.set(name = value) }, label));
  const count = h('span', { role: 'status' });
  const [screen, show] = makeScreen();
  byId('side').append(h('section.module', { 'aria-label': t`Virtual module` },
    h('div.row.screens', {}, tabs, count), screen, functions, h('div.keys', {}, cursors, escape, ok)));

  on('display', display => {
    const { active, awaitsAcknowledgement } = display[name];
    message = display[name].message;
    show(display[name]);
    tabs.forEach(tab => { tab.ariaPressed = tab.value === name; });
    functions.hidden = name !== 'tde';
    ok.classList.toggle('due', awaitsAcknowledgement);
    setText(count, awaitsAcknowledgement ? t`Press OK` : [t`No message`, t`1 message`][active] ?? t`${active} messages`);
  });
}

function softkeyRow(block) {
  const position = find(`${block.name}.Switch`);
  const set = pressed => post('softkey', { name: block.name, on: pressed });
  const control = find(`${block.name}.Momentary`).initial === 1
    ? h('button', { 'aria-label': t`Push ${block.name}`, onclick: () => set(true).catch(toast) }, t`Push`)
    : toggle(position, block.name, set);
  return row(block.number ? `B${block.number}` : '', block.name, block.summary, position.writable ? control : lamp(position));
}

export function showDisplay() {
  const isUsed =
    program.blocks.some(block => block.function === 'Message') || program.signals.some(signal => /^([CF]\d+|M(2[5689]|3[01]))$/.test(signal.address));
  if (isUsed) {
    showModule();
  }
  const softkeys = program.blocks.filter(block => block.function === 'Softkey' && block.named && find(`${block.name}.Switch`));
  if (softkeys.length > 0) {
    byId('side').append(card(t`Softkeys`, softkeys.map(softkeyRow)));
  }
}
