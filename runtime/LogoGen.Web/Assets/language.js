// The panel in the browser's language. Only its own words are looked up, so a name in a program is never translated.
import { translations } from './translations.js';

const languages = ['en', 'de', 'es', 'zh'];

/** The first of the browser's languages that the panel and the menu have. */
export const language = navigator.languages.map(tag => tag.split('-')[0].toLowerCase()).find(code => languages.includes(code)) ?? 'en';

// The editor shares scripts with the panel, and stays in English as a whole.
const column = 'translated' in document.documentElement.dataset ? languages.indexOf(language) : 0;
const byEnglish = new Map(translations.map(row => [row[0], row[column]]));

/** @param {string} english A text that is not in the table stays as it is. */
export const translate = english => byEnglish.get(english) ?? english;

/**
 * The tag of a text to translate: t`Remove ${name}`.
 * @param {TemplateStringsArray} parts
 * @param {...unknown} values
 */
export function t(parts, ...values) {
  const english = parts.reduce((text, part, index) => `${text}{${index - 1}}${part}`);
  return translate(english).replace(/\{(\d)\}/g, (_, index) => String(values[Number(index)]));
}

/** Translates what the page's HTML has. It runs before any script has added a user's text. */
function translatePage() {
  const texts = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    texts.currentNode.nodeValue = (texts.currentNode.nodeValue ?? '').replace(/\S.*\S/, translate);
  }
  for (const element of document.querySelectorAll('[aria-label]')) {
    element.ariaLabel = translate(element.ariaLabel ?? '');
  }

  document.documentElement.lang = language;
  const note = Object.assign(document.createElement('p'), { id: 'translated', className: 'hint', textContent: t`This translation is model-made.` });
  document.querySelector('[data-note]')?.append(note);
}

if (column > 0) {
  translatePage();
}
