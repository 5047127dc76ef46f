// The document as the tool last told it, the selection, and the one queue through which everything is changed.
import { request } from './api.js';
import { toast } from './dom.js';

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {{ path: string, start: number, end: number }} Span
 * @typedef {{ severity: string, where: string, message: string, offset: number | null, paths: string[] }} Problem
 * @typedef {{ name: string, used: number, limit: number | null }} MemoryFigure
 * @typedef {{ kind: string, [member: string]: unknown }} Gesture
 *
 * @typedef {object} State
 * @property {number} revision
 * @property {number} version
 * @property {string} file
 * @property {string} text
 * @property {boolean} isSaved
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {boolean} isDrawn
 * @property {string | null} rival
 * @property {string | null} notice
 * @property {string} rules
 * @property {string} palette
 * @property {{ id: number, pieces: string[] }} sketch The markup of each wire and symbol.
 * @property {string[]} selection
 * @property {import('./editor-form.js').Form | null} form
 * @property {Span[]} spans
 * @property {Problem[]} problems
 * @property {MemoryFigure[]} memory
 */

/** @type {string[]} */
export let selection = [];

/** @type {State} */
export let state = await send('state', { version: 0, selection });

/** @type {((action: string) => void)[]} */
const stateListeners = [];

/** @type {((origin: string) => void)[]} */
const selectionListeners = [];

/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let waiting = 0;

/**
 * @param {string} action
 * @param {object} body
 * @param {State['sketch']} [known] A piece that is in it comes as its position there.
 * @returns {Promise<State>}
 */
async function send(action, body, known) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify({ ...body, sketch: known?.id }) };
  const answer = await (await request(`editor/${action}`, options)).json();
  answer.sketch.pieces = answer.sketch.pieces.map((/** @type {string | number} */ piece) => typeof piece === 'number' ? known?.pieces[piece] : piece);
  return answer;
}

/** @param {(action: string) => void} listener Is called now, and with the request that has brought each new state. */
export function onState(listener) {
  stateListeners.push(listener);
  listener('state');
}

/** @param {(origin: string) => void} listener Is told where the user has changed the selection. */
export function onSelection(listener) {
  selectionListeners.push(listener);
}

/**
 * @param {string[]} paths
 * @param {string} origin
 */
export function select(paths, origin) {
  if (paths.join(' ') !== selection.join(' ')) {
    selection = paths;
    selectionListeners.forEach(listener => listener(origin));
  }
}

/**
 * Sends a request after those before it have been answered.
 * @param {string} action
 * @param {() => object | null} body Is asked only then, since those may rename what is selected. With null, nothing is sent.
 */
export function ask(action, body = () => ({})) {
  waiting++;
  const answered = queue.then(async () => {
    const [members, selected] = [body(), selection];
    if (members) {
      state = await send(action, { version: state.version, selection, ...members }, state.sketch);
      selection = selection === selected ? state.selection : selection;
      stateListeners.forEach(listener => listener(action));
    }
  }).finally(() => waiting--);
  queue = answered.catch(() => {});
  return answered;
}

/** @param {() => Gesture | null} make */
export function gesture(make) {
  return ask('gesture', () => {
    const made = make();
    return made && { gesture: made };
  });
}

/** @param {number} revision The tool's, which moves on by itself when the disk or a proof has news. */
export function catchUp(revision) {
  if (revision > state.revision && waiting === 0) {
    ask('state').catch(toast);
  }
}

/** @param {string} id An element of the page. */
export const part = id => /** @type {HTMLElement} */ (document.getElementById(id));
