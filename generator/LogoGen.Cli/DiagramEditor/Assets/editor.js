import { showDisplay } from './display.js';
import { showCanvas, showLiveValues } from './editor-canvas.js';
import { showCommands } from './editor-commands.js';
import { showForm } from './editor-form.js';
import { showPalette } from './editor-palette.js';
import { listenToPointer } from './editor-pointer.js';
import { catchUp, part } from './editor-state.js';
import { showStatus } from './editor-status.js';
import { showText } from './editor-text.js';
import { connect, followProgram, on } from './live.js';
import { showMenu } from './menu.js';
import { showTerminals } from './terminals.js';
import { showWorkbench } from './workbench.js';

function showProgram() {
  part('side').replaceChildren();
  showDisplay();
  showTerminals();
}

showWorkbench();
showCommands();
showPalette();
showText();
showStatus();
showCanvas();
showForm();
listenToPointer();
showMenu(part('device'));
showProgram();
followProgram(() => {
  showProgram();
  showLiveValues();
});
on('editor', catchUp);
connect();
