// Text only ever enters the page as text nodes and attribute values, never as markup.

import { t } from './language.js';

/** Makes an element: h('button.primary', { onclick }, 'Save'). */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  element.append(...children.flat(Infinity).filter(child => child !== false && child != null));
  return element;
}

export const byId = id => document.getElementById(id);

/** Leaves an element alone unless its text changes, so that selections last and screen readers stay quiet. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

export const card = (title, ...children) => h('section.card.stack', {}, h('h2', {}, title), children);

export const table = (headings, body) =>
  h('div.scrolls', {}, h('table', {}, h('thead', {}, h('tr', {}, headings.map(text => h('th', { scope: 'col' }, text)))), body));

/** A form that shows why its action failed. */
export function form(selector, action, ...children) {
  const error = h('p.error', { role: 'alert' });
  const onsubmit = async event => {
    event.preventDefault();
    error.textContent = '';
    try {
      await action();
    } catch (failure) {
      error.textContent = failure.message;
    }
    event.target.querySelector('input')?.setAttribute('aria-invalid', error.textContent !== '');
  };
  return h(selector, { onsubmit }, children, error);
}

/** Shows a modal dialog, and resolves to whether the user took its action. */
export function dialog(title, content, action) {
  const close = h('button', { autofocus: !!action, onclick: () => box.close() }, action ? t`Cancel` : t`Close`);
  const take = action && h('button.danger', { onclick: () => box.close('taken') }, action);
  const box = h('dialog', { 'aria-label': title }, h('div.stack', {}, h('h2', {}, title), content, h('div.row.buttons', {}, close, take)));
  document.body.append(box);
  box.showModal();
  return new Promise(resolve => box.addEventListener('close', () => {
    box.remove();
    resolve(box.returnValue === 'taken');
  }));
}

let toastTimer;

/** Reports the failure of an action that has no form of its own. */
export function toast(failure) {
  Object.assign(byId('toast'), { textContent: failure.message, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => { byId('toast').hidden = true; }, 5000);
}

/** Makes a button act while it is held down by a pointer, the space bar or Enter. */
export function holdable(button, change) {
  let held = false;
  const hold = down => {
    if (down !== held && !(down && button.disabled)) {
      held = down;
      button.setAttribute('aria-pressed', down);
      change(down);
    }
  };
  const onKey = event => {
    if (event.key === ' ' || event.key === 'Enter') {
      event.preventDefault();
      hold(event.type === 'keydown');
    }
  };
  button.addEventListener('pointerdown', event => {
    if (event.button === 0) {
      button.setPointerCapture(event.pointerId);
      hold(true);
    }
  });
  button.addEventListener('keydown', onKey);
  button.addEventListener('keyup', onKey);
  button.addEventListener('contextmenu', event => event.preventDefault());
  ['pointerup', 'pointercancel', 'blur'].forEach(type => button.addEventListener(type, () => hold(false)));

  // A screen reader sends a click and nothing else.
  button.addEventListener('click', event => event.detail === 0 && [true, false].forEach(hold));
  return button;
}

/** A value that this browser keeps across visits. Storage may be switched off, which only loses the convenience. */
export function remembered(key, fallback) {
  return {
    get() {
      try {
        return JSON.parse(localStorage.getItem(key)) ?? fallback;
      } catch {
        return fallback;
      }
    },
    set(value) {
      try {
        localStorage.setItem(key, JSON.stringify(value));
      } catch {
        fallback = value;
      }
    },
  };
}

/** Runs a task again and again while an element is shown. A failure is for the lost-connection banner to tell. */
export function whileShown(element, task, period) {
  let busy = false;
  const run = async () => {
    if (!busy && !element.hidden && !document.hidden) {
      busy = true;
      await Promise.resolve(task()).catch(() => {});
      busy = false;
    }
  };
  setInterval(run, period);
  element.addEventListener('shown', run);
}
