// The program, and its values as the stream brings them.
import { get, post } from './api.js';

// The controller sends something ten times a second.
const longestSilence = 2000;
const streamLag = 500;
const retryAfter = 1000;

export let [session, program] = await Promise.all([get('session'), get('program')]);
export const isAdministrator = session.level === 'administrator';

const indexSignals = () =>
  new Map(program.signals.flatMap(signal => [signal.name, signal.address].filter(Boolean).map(key => [key.toLowerCase(), signal])));
let signals = indexSignals();
const values = new Map();
const watchers = new Map();
const written = new Map();
const parts = {};
const listeners = {};

const indexBlocks = () =>
  new Map(program.blocks.filter(block => block.named && block.number).map(block => [`b${block.number}`, block.name.toLowerCase()]));
let blockNames = indexBlocks();
let streamed = program.id;
let onNewProgram = null;

/** Has a new program shown by a callback, instead of by loading the page again. All that watched the old one is forgotten. */
export function followProgram(callback) {
  onNewProgram = callback;
}

async function loadProgram() {
  program = await get('program');
  [signals, blockNames] = [indexSignals(), indexBlocks()];
  watchers.clear();
  listeners.display = [];
  onNewProgram();
}

export const plainName = name => name.toLowerCase().replace(/(?<=(?:^|\.)b)0+(?=\d+(?:\.|$))|(?<=^(?:n?a?[iq]|a?m|[xcf]))0+(?=\d+$)/g, '');

export function find(name) {
  const plain = plainName(name);
  const path = plain.replace(/^b\d+(?=\.|$)/, number => blockNames.get(number) ?? number);
  return signals.get(name.toLowerCase()) ?? signals.get(path) ?? program.signals.find(signal => signal.block?.toLowerCase() === path);
}

export const valueOf = signal => values.get(signal.name);

/** The value that the user has just asked for, which the stream may not show yet; else the present one. */
export const expected = signal => written.get(signal.name)?.value ?? valueOf(signal);

export async function write(signal, value) {
  const entry = { value };
  const forget = () => written.get(signal.name) === entry && written.delete(signal.name);
  written.set(signal.name, entry);
  try {
    return (await post('values', { [signal.name]: value }))[signal.name];
  } finally {
    setTimeout(forget, streamLag);
  }
}

/** Calls back with a signal's value, now and after each change. */
export function watch(signal, callback, abort) {
  const callbacks = watchers.get(signal.name) ?? watchers.set(signal.name, new Set()).get(signal.name);
  callbacks.add(callback);
  abort?.addEventListener('abort', () => callbacks.delete(callback));
  if (values.has(signal.name)) {
    callback(valueOf(signal));
  }
}

/** Calls back with a part of each frame, such as 'status' or 'display', or with whether the stream is 'connected'. */
export function on(part, callback) {
  (listeners[part] ??= []).push(callback);
  if (part in parts) {
    callback(parts[part]);
  }
}

function announce(part, content) {
  parts[part] = content;
  listeners[part]?.forEach(callback => callback(content));
}

function receive(frame) {
  if (frame.program !== streamed) {
    if (!onNewProgram) {
      location.reload();
      return;
    }
    streamed = frame.program;
    loadProgram().catch(() => { streamed = null; });
  }
  for (const [name, value] of Object.entries(frame.values)) {
    values.set(name, value);
    watchers.get(name)?.forEach(callback => callback(value));
  }
  Object.entries(frame).forEach(([part, content]) => announce(part, content));
  announce('connected', true);
}

export function connect() {
  const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/api/stream`);
  const lose = () => {
    clearTimeout(watchdog);
    socket.onmessage = socket.onclose = null;
    socket.close();
    announce('connected', false);

    // A socket does not say why it was refused. This leads to the login page if the session has ended.
    setTimeout(() => get('session').catch(() => {}).then(connect), retryAfter);
  };
  let watchdog = setTimeout(lose, 3 * longestSilence);
  socket.onclose = lose;
  socket.onmessage = message => {
    clearTimeout(watchdog);
    watchdog = setTimeout(lose, longestSilence);
    receive(JSON.parse(message.data));
  };
}
