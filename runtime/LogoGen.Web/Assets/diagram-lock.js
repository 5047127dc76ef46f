import { post } from './api.js';
import { form, h } from './dom.js';
import { language, t } from './language.js';

/**
 * Asks for the program password in the place of the diagram.
 * @param {HTMLElement} host
 * @param {() => Promise<void>} draw Is called once it has been entered.
 */
export function askProgramPassword(host, draw) {
  const password = /** @type {HTMLInputElement} */ (h('input', { type: 'password', required: true, autocomplete: 'off' }));
  async function unlock() {
    await post(`menu/unlock?language=${language}`, { password: password.value });
    await draw();
  }

  host.append(form('form.card.stack.lock', unlock, h('label.stack', {}, t`Program password`, password), h('button', {}, t`Show the diagram`)));
}
