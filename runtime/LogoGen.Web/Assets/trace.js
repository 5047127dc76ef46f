import { post } from './api.js';
import { byId, h, setText, toast } from './dom.js';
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
    { id: 'trace', 'aria-label': 'Trace', hidden: true },
    button('First', () => 1),
    button('Back', from => from.step - 1),
    button('Next', from => from.step + 1),
    button('Last', from => from.steps),
    text);
  byId('workbench')?.after(bar);

  on('workbench', (/** @type {{ paused: boolean, trace?: TracePosition }} */ state) => {
    position = state.trace;
    bar.hidden = !position;
    if (position) {
      const where = `Step ${position.step} of ${position.steps}, at ${position.time}`;
      setText(text, state.paused ? `${where}: ${position.changes || 'no named signal changes'}` : `The program runs on from here. ${where}`);
    }
  });
}
