import { post } from './api.js';
import { byId, h, setText, toast } from './dom.js';
import { t } from './language.js';
import { on } from './live.js';

/** @typedef {{ step: number, steps: number, time: string, changes: string }} TracePosition */

/** Adds the buttons that step through a trace. They show only while the workbench has one. */
export function showTrace() {
  /** @type {TracePosition | undefined} */
  let position;

  /**
   * @param {string} label
   * @param {(from: TracePosition) => number} target
   */
  function button(label, target) {
    const go = () => position && post('workbench/trace', { step: Math.min(Math.max(target(position), 1), position.steps) }).catch(toast);
    return h('button', { onclick: go }, label);
  }

  const text = h('span', { role: 'status' });
  const bar = h(
    'section.row',
    { id: 'trace', 'aria-label': t`Trace`, hidden: true },
    button(t`First`, () => 1),
    button(t`Back`, from => from.step - 1),
    button(t`Next`, from => from.step + 1),
    button(t`Last`, from => from.steps),
    text);
  byId('workbench')?.after(bar);

  on('workbench', (/** @type {{ paused: boolean, trace?: TracePosition }} */ state) => {
    position = state.trace;
    bar.hidden = !position;
    if (position) {
      const where = t`Step ${position.step} of ${position.steps}, at ${position.time}`;
      setText(text, state.paused ? `${where}: ${position.changes || t`no named signal changes`}` : t`The program runs on from here. ${where}`);
    }
  });
}
