import { get, post } from './api.js';
import { byId, card, h, setText, table, toast, whileShown } from './dom.js';
import { duration, localTime } from './format.js';
import { t, translate } from './language.js';
import { isAdministrator, program } from './live.js';

const eventsShown = 1000;
const count = number => number.toLocaleString('en');
const short = milliseconds => milliseconds < 1 ? `${(milliseconds * 1000).toFixed(1)} µs` : `${milliseconds.toFixed(2)} ms`;

const figures = {
  'Series': () => program.series,
  'Time zone': status => status.timeZone,
  'Scan period': status => duration(status.scanPeriod),
  'Scans': status => count(status.scans),
  'Overruns': status => count(status.overruns),
  'Cycle time, shortest': status => short(status.cycleTime.min),
  'Cycle time, mean': status => short(status.cycleTime.mean),
  'Cycle time, longest': status => short(status.cycleTime.max),
  'Lateness, median': status => short(status.lateness.p50),
  'Lateness, 99 %': status => short(status.lateness.p99),
  'Lateness, worst': status => short(status.lateness.max),
};

export function showStatus() {
  const page = byId('status-page');
  const cells = Object.entries(figures).map(([name, read]) => ({ name, read, cell: h('dd.value') }));
  const files = h('div.row');
  const events = h('tbody');
  page.append(
    card(program.summary ?? program.name,
      h('dl.figures', {}, cells.map(({ name, cell }) => h('div', {}, h('dt', {}, translate(name)), cell))),
      isAdministrator && h('div', {}, h('button', { onclick: () => post('statistics/reset').catch(toast) }, t`Reset the statistics`))),
    card(t`Data logs`, files),
    card(t`Events`, table([t`Time`, t`Severity`, t`Source`, t`Message`], events)));

  let lastEvent = 0;
  let listed;
  whileShown(page, async () => {
    const [status, logs, news] = await Promise.all([get('status'), get('datalogs'), get(`events?after=${lastEvent}`)]);
    cells.forEach(({ read, cell }) => setText(cell, read(status)));
    const names = logs.files.map(file => file.name);
    if (listed !== names.join('/')) {
      listed = names.join('/');
      const links = names.map(name => h('a', { href: `/api/datalog?name=${encodeURIComponent(name)}`, download: name }, name));
      files.replaceChildren(...links.length > 0 ? links : [h('p.hint', {}, t`None yet. A DataLog block writes them to the state folder.`)]);
    }
    for (const event of news.events) {
      lastEvent = event.id;
      events.prepend(h(`tr.${event.severity}`, {}, [localTime(event.time), event.severity, event.source, event.message].map(text => h('td', {}, text))));
      events.children[eventsShown]?.remove();
    }
  }, 1000);
}
