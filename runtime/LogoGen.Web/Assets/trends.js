// Charts of what this page has seen since it was opened. The controller keeps no history for them.
import { byId, form, h, remembered, whileShown } from './dom.js';
import { duration, format } from './format.js';
import { t } from './language.js';
import { find, on, program, valueOf, watch } from './live.js';
import { liveValue } from './parameters.js';
import { suggestions } from './variables.js';

const spans = [30000, 120000, 600000, 3600000];
const firstCharts = 4;
const margin = { left: 64, right: 8, top: 8, bottom: 20 };
const canBeCharted = signal => ['bit', 'number', 'time', 'hundredths', 'thousandths'].includes(signal?.kind);

const charts = new Map();

/** A value of null is a gap: the connection was lost. */
function record({ points }, value) {
  const now = performance.now();
  if (points.at(-1)?.value !== value) {
    points.push({ time: now, value });
  }
  while (points[1]?.time < now - spans.at(-1)) {
    points.shift();
  }
}

function draw({ signal, points, canvas }, span) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const now = performance.now();
  const shown = points.slice(Math.max(0, points.findLastIndex(point => point.time <= now - span)));
  const levels = shown.map(point => point.value).filter(value => value !== null);
  const low = signal.kind === 'bit' || levels.length === 0 ? 0 : levels.reduce((a, b) => Math.min(a, b));
  const high = levels.reduce((a, b) => Math.max(a, b), low + (signal.kind === 'time' ? 100 : 1));
  const x = time => margin.left + Math.max(0, 1 - (now - time) / span) * (width - margin.left - margin.right);
  const y = value => margin.top + (high - value) / (high - low) * (height - margin.top - margin.bottom);

  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(
    pen, { font: '11px system-ui, sans-serif', fillStyle: getComputedStyle(document.body).color, textAlign: 'right', textBaseline: 'middle' });
  for (const level of [low, high]) {
    pen.fillText(format(signal, level), margin.left - 8, y(level));
  }
  for (const age of [0, span / 3, 2 * span / 3]) {
    pen.fillText(age === 0 ? t`now` : duration(-age), x(now - age), height - 7);
  }
  pen.fillStyle = '#8884';
  [low, high].forEach(level => pen.fillRect(margin.left, y(level), width - margin.left - margin.right, 1));

  Object.assign(pen, { strokeStyle: getComputedStyle(canvas).color, lineWidth: 2, lineJoin: 'round' });
  shown.forEach(({ time, value }, i) => {
    if (value !== null) {
      pen[(shown[i - 1]?.value ?? null) === null ? 'moveTo' : 'lineTo'](x(time), y(value));
      pen.lineTo(x(shown[i + 1]?.time ?? now), y(value));
    }
  });
  pen.stroke();
}

export function showTrends() {
  const page = byId('trends-page');
  const interesting = program.signals.filter(signal => /^(AI|A?Q)\d/.test(signal.address)).slice(0, firstCharts);
  const saved = remembered(`trends ${program.name}`, interesting.map(signal => signal.name));

  function add(signal) {
    const removed = new AbortController();
    const chart = { signal, points: [], canvas: h('canvas', { role: 'img', 'aria-label': t`Trend of ${signal.name}` }) };
    const remove = () => {
      removed.abort();
      charts.delete(signal.name);
      saved.set([...charts.keys()]);
      card.remove();
    };
    const card = h(`section.card.stack.trend.${signal.kind}`, {},
      h('div.row', {}, h('h2', {}, signal.name), liveValue(signal, removed.signal),
        h('button', { onclick: remove, 'aria-label': t`Remove ${signal.name}` }, '×')),
      chart.canvas);
    charts.set(signal.name, chart);
    watch(signal, value => record(chart, value), removed.signal);
    page.append(card);
  }

  const span = h('select', { 'aria-label': t`Time shown` }, spans.map(value => h('option', { value }, duration(value))));
  const wanted = h('input', { list: 'trend-names', required: true, placeholder: t`Signal`, 'aria-label': t`Signal to chart` });
  page.append(suggestions('trend-names', program.signals.filter(canBeCharted)), form('form.row', () => {
    const signal = find(wanted.value.trim());
    if (!canBeCharted(signal)) {
      throw new Error(t`The program has no bit, number or time of that name.`);
    }
    if (!charts.has(signal.name)) {
      add(signal);
      saved.set([...charts.keys()]);
    }
    wanted.value = '';
  }, wanted, h('button', {}, t`Add`), span, h('span.hint', {}, t`Recorded by this page, ten times a second, while it is open.`)));
  saved.get().map(find).filter(canBeCharted).forEach(add);
  on('connected', connected => charts.forEach(chart => record(chart, connected ? valueOf(chart.signal) : null)));
  whileShown(page, () => charts.forEach(chart => draw(chart, Number(span.value))), 200);
}
