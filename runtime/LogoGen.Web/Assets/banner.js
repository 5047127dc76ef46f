import { h } from './dom.js';
import { t } from './language.js';

/**
 * Gives a banner a button that closes it until it has something else to say.
 * @param {HTMLElement} banner
 * @returns {(message: string) => void} Shows a message, or with an empty one hides the banner.
 */
export function closable(banner) {
  const text = h('span');
  let shown = '';
  const onclick = () => {
    banner.hidden = true;
  };
  banner.replaceChildren(h('button.close', { 'aria-label': t`Close this message`, onclick }, '×'), text);
  return message => {
    if (message !== shown) {
      shown = text.textContent = message;
      banner.hidden = message === '';
    }
  };
}
