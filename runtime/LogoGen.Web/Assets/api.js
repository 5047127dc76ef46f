import { toast } from './dom.js';
import { t, translate } from './language.js';

const patience = 10000;

export async function request(path, options = {}) {
  let response;
  try {
    response = await fetch(`/api/${path}`, { signal: AbortSignal.timeout(patience), ...options });
  } catch {
    throw new Error(t`The controller does not answer.`);
  }
  if (response.status === 401) {
    location.replace('/login');
  }
  if (!response.ok) {
    throw new Error(translate((await response.json().catch(() => ({}))).error) ?? t`The controller answered ${response.status}.`);
  }
  if (response.headers.has('LogoGen-Warning')) {
    toast(new Error(response.headers.get('LogoGen-Warning')));
  }
  return response;
}

export const get = async path => (await request(path)).json();

let previous = Promise.resolve();

/** Commands go out one after another, so that the release of a key cannot overtake its press. */
export function post(path, body = {}) {
  // Counted from now: a command that has waited long is no longer wanted.
  const signal = AbortSignal.timeout(patience);
  const sent =
    previous.then(() => request(path, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), signal }));
  previous = sent.catch(() => {});
  return sent.then(response => response.status === 204 ? null : response.json());
}
