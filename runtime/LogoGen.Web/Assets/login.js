import { t, translate } from './language.js';

const form = document.querySelector('form');
const error = form.querySelector('.error');

if (new URLSearchParams(location.search).has('token')) {
  error.textContent = t`This link is wrong or has been used.`;
}

form.addEventListener('submit', async event => {
  event.preventDefault();
  const button = form.querySelector('button');
  button.disabled = true;
  error.textContent = '';
  try {
    const response = await fetch('/api/login', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(Object.fromEntries(new FormData(form))),
    });
    if (response.ok) {
      location.replace('/');
      return;
    }
    error.textContent = translate((await response.json()).error);
  } catch {
    error.textContent = t`The controller does not answer.`;
  }
  button.disabled = false;
  form.password.select();
});
