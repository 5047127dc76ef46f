import { showAccess } from './access.js';
import { post } from './api.js';
import { showDiagram } from './diagram.js';
import { showDisplay } from './display.js';
import { byId, dialog, h, setText, toast } from './dom.js';
import { localTime } from './format.js';
import { t, translate } from './language.js';
import { connect, isAdministrator, on, program, session } from './live.js';
import { showMenu } from './menu.js';
import { showParameters } from './parameters.js';
import { showStatus } from './status.js';
import { showTerminals } from './terminals.js';
import { showTrace } from './trace.js';
import { showTrends } from './trends.js';
import { showVariables } from './variables.js';
import { showWorkbench } from './workbench.js';

function showPage() {
  const links = [...document.querySelectorAll('nav a')];
  const current = links.find(link => link.hash === location.hash && !link.hidden) ?? links[0];
  for (const link of links) {
    const page = byId(`${link.hash.slice(1)}-page`);
    link.ariaCurrent = link === current ? 'page' : null;
    page.hidden = link !== current;
    page.dispatchEvent(new Event('shown'));
  }
}

async function switchMode() {
  const [mode, warning] = byId('mode').dataset.mode === 'stop'
    ? ['RUN', t`The program starts anew and drives the outputs. Machines may start to move.`]
    : ['STOP', t`The program halts and every output goes to its safe value. What is not retentive is lost.`];
  if (await dialog(t`Switch ${program.name} to ${mode}?`, h('p', {}, warning), t`Switch to ${mode}`)) {
    await post('mode', { mode }).catch(toast);
  }
}

function showHeader() {
  document.title = `${program.name} · LogoGen`;
  byId('name').textContent = program.name;
  byId('mode').disabled = !isAdministrator;
  byId('mode').addEventListener('click', switchMode);
  if (session.editor && isAdministrator) {
    byId('logout').before(h('a', { href: session.editor }, t`Edit`));
  }
  byId('logout').title = translate(`Logged in as the ${session.level}`);
  byId('logout').addEventListener('click', () => post('logout').then(() => location.replace('/login'), toast));

  let lastTime = '';
  on('status', status => {
    lastTime = localTime(status.time);
    byId('mode').dataset.mode = status.mode;
    setText(byId('mode'), status.mode.toUpperCase());
    setText(byId('clock'), status.clockValid ? lastTime : t`Clock not set`);
  });
  on('connected', connected => {
    document.body.classList.toggle('stale', !connected);
    byId('lost').hidden = connected;
    setText(byId('lost'), connected ? '' : t`Connection lost. The values shown are stale${lastTime && t`, from ${lastTime}`}. Trying again…`);
  });
}

showHeader();
showMenu(byId('side'));
showDisplay();
showTerminals();
showParameters();
showVariables();
showTrends();
showStatus();
if (session.workbench && isAdministrator) {
  showWorkbench();
  showTrace();
}
connect();
await Promise.all([showDiagram(), isAdministrator && showAccess(!session.workbench)]).catch(toast);
addEventListener('hashchange', showPage);
showPage();
