import { request } from './api.js';
import { showValues } from './diagram-values.js';
import { askProgramPassword } from './diagram-lock.js';
import { addTools, openingCorner } from './diagram-tools.js';
import { byId, h, remembered, toast } from './dom.js';
import { t } from './language.js';
import { expected, find, program, session, write } from './live.js';
import { inspect } from './parameters.js';
import { print } from './printing.js';
import { Viewport } from './viewport.js';

const chosen = remembered(`notation ${program.name}`, program.view);
const notation = h('select', { 'aria-label': t`Kind of diagram`, onchange: () => draw().catch(toast) },
  h('option', { value: 'blocks' }, t`Blocks`), h('option', { value: 'ladder' }, t`Ladder`));
const uses = program.blocks.filter(block => block.userDefined);
const sheet = h('select', { 'aria-label': t`Program or function`, hidden: uses.length === 0, onchange: () => draw().catch(toast) },
  h('option', { value: '' }, t`Program`), uses.map(use => h('option', { value: use.name }, t`Inside ${use.name}`)));
const printButton = h('button', { onclick: () => print(notation.value).catch(toast) }, t`Print`);
let shown = new AbortController();
let latest;

export async function showDiagram() {
  if (!program.hasDiagram) {
    byId('diagram').append(
      h('p.hint', {}, t`This program was built without its diagram. Add the LogoGen.Web package to the project that holds the program file.`));
    return;
  }

  notation.value = chosen.get();
  await (program.diagramLocked ? askProgramPassword(byId('diagram'), draw) : draw());
}

async function draw() {
  const host = byId('diagram');
  const query = new URLSearchParams({ view: notation.value, ...sheet.value && { inside: sheet.value } });
  const asked = latest = Symbol();
  const svg = new DOMParser().parseFromString(await (await request(`diagram.svg?${query}`)).text(), 'image/svg+xml').documentElement;
  if (asked !== latest) {
    return;
  }

  // Only now, so that the drawing stays live if the next one cannot be had.
  shown.abort();
  shown = new AbortController();
  const focused = document.activeElement;
  chosen.set(notation.value);
  svg.querySelector(':scope > title').remove();
  svg.setAttribute('tabindex', 0);
  svg.setAttribute('role', 'application');
  svg.setAttribute('aria-label', t`Diagram. The arrow keys move it, plus and minus zoom, and 0 shows all of it.`);
  host.replaceChildren(h('div.sheet', {}, svg));
  showValues(svg, shown.signal);

  const viewport = new Viewport(svg, remembered(`view ${program.name} ${query}`, null), target => {
    const connector = target?.closest('.connector');
    const symbol = target?.closest('.symbol');
    if (connector) {
      tools.reveal(connector.dataset.from);
    } else if (symbol && !open(symbol.dataset.path)) {
      tools.toggleFeeds(symbol.dataset.path);
    }
  });
  viewport.corner = openingCorner(svg);
  const tools = addTools(host, svg, viewport, [notation, sheet, printButton]);
  focused?.focus({ preventScroll: true });
}

function open(path) {
  const block = program.blocks.find(candidate => candidate.name === path);
  const terminal = find(path);
  const goInside = event => {
    event.target.closest('dialog').close();
    sheet.value = path;
    draw().catch(toast);
  };
  if (block) {
    inspect(block, block.userDefined && h('button', { onclick: goInside }, t`Show its inside`));
  } else if (session.workbench && terminal?.writable && terminal.kind === 'bit') {
    write(terminal, 1 - expected(terminal)).catch(toast);
  } else {
    return false;
  }
  return true;
}
