import { post } from './api.js';
import { closable } from './banner.js';
import { byId, form, h, setText, toast } from './dom.js';
import { t } from './language.js';
import { on } from './live.js';

const speeds = [0.1, 1, 2, 10, 60, 600, 3600];

export function showWorkbench() {
  const send = (action, body) => post(`workbench/${action}`, body).catch(toast);
  const pause = h('button', { onclick: () => send('clock', { paused: pause.getAttribute('aria-pressed') !== 'true' }) }, t`Pause`);
  const speed = h('select', { onchange: () => send('clock', { speed: Number(speed.value) }) }, speeds.map(value => h('option', { value }, `${value}×`)));
  const time = h('input', { type: 'datetime-local', step: 1, required: true, 'aria-label': t`Date and time` });
  const scans = h('span.hint.value');
  const warning = h('p.banner.notice', { id: 'speed-warning', role: 'status', hidden: true });
  byId('workbench').after(warning);
  Object.assign(byId('workbench'), { hidden: false }).append(
    h('div.row', {}, pause, h('button', { onclick: () => send('step') }, t`Step`), h('label.row', {}, t`Speed`, speed)),
    form('form.row', () => post('workbench/clock', { time: time.value }), time, h('button', {}, t`Set clock`)),
    h('button', { onclick: () => send('power-cut') }, t`Power cut`),
    scans);

  const showWarning = closable(warning);
  const showDiagnostics = closable(byId('diagnostics'));
  let shownSpeed;
  on('workbench', state => {
    pause.setAttribute('aria-pressed', state.paused);
    if (state.speed !== shownSpeed) {
      speed.value = shownSpeed = state.speed;
    }
    showWarning(state.warning ?? '');
    byId('diagnostics').classList.toggle('notice', !state.outdated);
    showDiagnostics([state.outdated && t`The file has errors. The last good program is still running.`, ...state.diagnostics].filter(Boolean).join('\n'));
  });
  on('status', status => {
    time.defaultValue ||= status.time.slice(0, 19);
    setText(scans, t`Scan ${status.scans}`);
  });
}
