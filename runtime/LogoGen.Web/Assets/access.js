import { get, post } from './api.js';
import { byId, card, dialog, form, h, table, toast } from './dom.js';
import { t, translate } from './language.js';

const levels = ['operator', 'administrator'];
const capital = word => word[0].toUpperCase() + word.slice(1);

function passwordCard(level, isSet) {
  const field = name => h('input', { type: 'password', required: true, minlength: 8, autocomplete: 'new-password',
    'aria-label': translate(`${name} ${level} password`), placeholder: translate(name) });
  const [first, again] = [field('New'), field('Repeated')];
  const state = h('p.hint', { role: 'status' }, isSet ? t`A password is set.` : t`No password is set, so nobody can log in at this level.`);
  return card(translate(`${capital(level)} password`), state, form('form.stack', async () => {
    if (first.value !== again.value) {
      throw new Error(t`The two passwords differ.`);
    }
    await post('access/password', { level, password: first.value });
    first.value = again.value = '';
    state.textContent = t`The password is saved. Others at this level have been logged out.`;
    byId('unprotected').hidden ||= level === 'administrator';
  }, first, again, h('button', {}, translate(`Set ${level} password`))));
}

function tokenCard(tokens) {
  const body = h('tbody');
  const addRow = ({ name, level }) => {
    const revoke = async () => {
      if (await dialog(t`Revoke ${name}?`, h('p', {}, t`Scripts that use this token lose their access at once.`), t`Revoke`)) {
        await post('access/revoke', { name }).then(() => row.remove(), toast);
      }
    };
    const row = h('tr', {}, h('td', {}, name), h('td', {}, translate(capital(level))),
      h('td', {}, h('button', { onclick: revoke, 'aria-label': t`Revoke ${name}` }, t`Revoke`)));
    body.append(row);
  };
  tokens.forEach(addRow);
  const name = h('input', { required: true, placeholder: t`Name`, 'aria-label': t`Name of the token` });
  const level = h('select', { 'aria-label': t`Level of the token` }, levels.map(value => h('option', { value }, translate(capital(value)))));
  return card(t`API tokens`, table([t`Name`, t`Level`, ''], body), form('form.row', async () => {
    const entry = { name: name.value, level: level.value };
    const { token } = await post('access/token', entry);
    addRow(entry);
    name.value = '';
    await dialog(t`Token ${entry.name}`, [h('p', {}, t`Copy it now: it cannot be shown again.`), h('code.secret', {}, token)]);
  }, name, level, h('button', {}, t`Create token`)));
}

export async function showAccess(warnOfMissingPassword) {
  const access = await get('access');
  document.querySelector('nav [href="#access"]').hidden = false;
  byId('unprotected').hidden = access.passwords.administrator || !warnOfMissingPassword;
  byId('access-page').append(
    h('p.hint', { hidden: access.stored }, t`This panel has no credentials file, so passwords and tokens last until it stops.`),
    h('div.cards', {}, levels.map(level => passwordCard(level, access.passwords[level]))),
    tokenCard(access.tokens));
}
