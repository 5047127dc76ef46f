import { t } from './language.js';

/** Milliseconds as a program writes them. */
export function duration(milliseconds) {
  const total = Math.round(Math.abs(milliseconds) * 1000) / 1000;
  const sign = milliseconds < 0 ? '-' : '';
  if (total < 1000) {
    return total === 0 ? '0s' : `${sign}${total}ms`;
  }
  const parts = [[Math.floor(total / 3600000), 'h'], [Math.floor(total / 60000) % 60, 'm'], [Number((total % 60000 / 1000).toFixed(6)), 's']];
  return sign + parts.filter(([count]) => count > 0).map(part => part.join('')).join('');
}

/** A running time keeps its tenths, so that its text does not jump about. */
function runningTime(milliseconds) {
  const tenths = Math.floor(milliseconds / 100);
  if (tenths < 0 || tenths >= 36000) {
    return duration(Math.floor(milliseconds / 1000) * 1000);
  }
  return `${tenths >= 600 ? `${Math.floor(tenths / 600)}m` : ''}${(tenths % 600 / 10).toFixed(1)}s`;
}

/** Three or more days in a row are a range, as in a program. */
function weekdays(text) {
  const week = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
  const runs = week.map(day => text.includes(day) ? day : '|').join(' ').split('|').map(run => run.trim().split(' ').filter(Boolean));
  return `[${runs.flatMap(run => run.length > 2 ? `${run[0]}..${run.at(-1)}` : run).join(', ')}]`;
}

export function format(signal, value) {
  if (signal.kind === 'weekdays') {
    return weekdays(value);
  }
  if (signal.kind === 'time') {
    return signal.role === 'parameter' ? duration(value) : runningTime(value);
  }
  if (signal.decimals) {
    return (value / 10 ** signal.decimals).toFixed(signal.decimals);
  }
  return signal.kind === 'bit' && signal.role === 'parameter' ? String(value === 1) : String(value);
}

/** What the controller takes for a typed text. A number is typed with its block's decimals, although the block holds a whole one. */
export function typed(signal, text) {
  if (!signal?.decimals) {
    return text;
  }
  const [, whole, fraction = ''] = /^\s*(-?\d+)(?:\.(\d*?)0*)?\s*$/.exec(text) ?? [];
  const value = Number(whole + fraction.padEnd(signal.decimals, '0'));
  if (fraction.length > signal.decimals || !(value >= signal.minimum && value <= signal.maximum)) {
    throw new Error(t`${signal.name} takes ${range(signal)}, in steps of ${format(signal, 1)}.`);
  }
  return value;
}

/** What a field takes. */
export function range(signal) {
  switch (signal.kind) {
    case 'bit':
    case 'choice': return '';
    case 'weekdays': return t`days, such as [Mon..Fri, Sun]`;
    case 'timeOfDay': return t`00:00 to 23:59, or none`;
    default: return t`${format(signal, signal.minimum)} to ${format(signal, signal.maximum)}`;
  }
}

/** A local time of the controller, which need not be in the browser's zone. */
export const localTime = text => text ? text.slice(0, 19).replace('T', ' ') : '';
