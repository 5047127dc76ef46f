// What the editor says about the program and its file: problems, memory, rules, whether it is saved, and a conflict.
import { closable } from './banner.js';
import { dialog, h, setText, toast } from './dom.js';
import { ask, onState, part, select, state } from './editor-state.js';
import { hasUnsentText, putCaret } from './editor-text.js';
import { on } from './live.js';

const mostProblems = 100;

/** @param {import('./editor-state.js').Problem} problem */
function problemRow({ severity, where, message, offset, paths }) {
  const onclick = () => {
    if (paths.length > 0) {
      select(paths, 'problems');
    } else if (offset !== null) {
      putCaret(offset);
    }
  };
  return h(`li.${severity}`, {}, h('button', { onclick }, h('b', {}, `${where}, ${severity}: `), message));
}

/** @param {import('./editor-state.js').MemoryFigure} figure */
const memoryText = ({ name, used, limit }) =>
  h(limit !== null && used > limit ? 'span.error' : 'span', {}, `${name} ${used}${limit === null ? '' : ` of ${limit}`}`);

function showConflict() {
  const choose = (/** @type {string} */ action) => () => ask(action).catch(toast);
  part('conflict').append(
    'The file was changed while you had changes of your own. Whichever you choose, the other version is kept too.',
    h('button', { onclick: () => dialog('The other version', h('pre', {}, state.rival), null) }, 'Show the other'),
    h('button', { onclick: choose('keep-mine') }, 'Keep mine'),
    h('button', { onclick: choose('take-other') }, 'Take the other'));
}

function showSaved() {
  const isSaved = state.isSaved && !hasUnsentText();
  document.title = `${isSaved ? '' : '• '}${state.file} · LogoGen`;
  setText(part('name'), state.file);
  setText(part('saved'), isSaved ? 'Saved' : 'Not saved');
  part('saved').classList.toggle('unsaved', !isSaved);
}

export function showStatus() {
  const showNotice = closable(part('notice'));
  const outdated = h('span.error');
  showConflict();
  onState(() => {
    showSaved();
    part('conflict').hidden = state.rival === null;
    showNotice(state.notice ?? '');
    part('problems').replaceChildren(...state.problems.slice(0, mostProblems).map(problemRow));
    part('figures').replaceChildren(...state.memory.map(memoryText), h('span', { id: 'rules' }, state.rules), outdated);
  });
  on('workbench', (/** @type {{ outdated: boolean }} */ workbench) => {
    setText(outdated, workbench.outdated ? 'The last version without errors is running' : '');
  });
  on('connected', (/** @type {boolean} */ connected) => {
    document.body.classList.toggle('stale', !connected);
    part('lost').hidden = connected;
  });
  part('source').addEventListener('input', showSaved);
  addEventListener('beforeunload', event => hasUnsentText() && event.preventDefault());
}
