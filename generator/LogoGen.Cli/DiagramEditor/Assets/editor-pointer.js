// Turns what a pointer does on the canvas into gestures. What starts on the empty sheet is left to the viewport, which pans.
import { originOf, pathOf, setAttributes, svgElement, symbolsIn } from './diagram-symbols.js';
import { toast } from './dom.js';
import { pointOf, svg } from './editor-canvas.js';
import { flipInput } from './editor-commands.js';
import { gesture, select, selection } from './editor-state.js';

/**
 * @typedef {import('./editor-state.js').Point} Point
 * @typedef {{ move: (to: Point) => void, drop: (event: PointerEvent) => Promise<unknown> | void, end: () => void }} Drag
 */

const grid = 10;
const shortestDrag = 4;
const reachOfPin = 40;

/** @param {Element} pin */
const symbolOf = pin => /** @type {Element} */ (pin.closest('.symbol'));

/** @param {Element} pin */
function centreOf(pin) {
  const origin = originOf(symbolOf(pin));
  return { x: origin.x + Number(pin.getAttribute('cx')), y: origin.y + Number(pin.getAttribute('cy')) };
}

/**
 * The nearest pin of one side, if the pointer is on its symbol or close to it.
 * @param {PointerEvent} event
 * @param {string} side `input` or `output`.
 */
function pinNear(event, side) {
  const at = pointOf(event);
  const symbol = document.elementFromPoint(event.clientX, event.clientY)?.closest('.symbol');
  const distance = (/** @type {Element} */ pin) => Math.hypot(centreOf(pin).x - at.x, centreOf(pin).y - at.y);
  const [nearest] = [...(symbol ?? svg).querySelectorAll(`[data-${side}]`)].sort((one, other) => distance(one) - distance(other));
  return nearest && (symbol || distance(nearest) < reachOfPin) ? nearest : undefined;
}

/**
 * @param {Element} output
 * @param {Element} input
 */
function connect(output, input) {
  return gesture(() => ({
    kind: 'connect',
    from: pathOf(symbolOf(output)),
    output: Number(output.getAttribute('data-output')),
    to: pathOf(symbolOf(input)),
    input: Number(input.getAttribute('data-input')),
  }));
}

/**
 * @param {string} kind
 * @param {Element} input
 */
const changeInput = (kind, input) => gesture(() => ({ kind, path: pathOf(symbolOf(input)), input: Number(input.getAttribute('data-input')) }));

/**
 * A wire from either end. Pulled from an input into the open, it is taken off.
 * @param {Element} pin
 * @returns {Drag}
 */
function dragWire(pin) {
  const wanted = pin.hasAttribute('data-input') ? 'output' : 'input';
  const start = centreOf(pin);
  const line = svg.appendChild(svgElement('path', { class: 'rubber' }));
  svg.classList.add(`wanted-${wanted}`);
  return {
    move: to => line.setAttribute('d', `M${start.x} ${start.y}L${to.x} ${to.y}`),
    drop(event) {
      const [other, at] = [pinNear(event, wanted), pointOf(event)];
      if (Math.hypot(at.x - start.x, at.y - start.y) < 2 * grid) {
        return undefined;
      }
      if (wanted === 'input') {
        return other && connect(pin, other);
      }
      return other ? connect(other, pin) : changeInput('disconnect', pin);
    },
    end() {
      line.remove();
      svg.classList.remove(`wanted-${wanted}`);
    },
  };
}

/**
 * @param {Point} start
 * @returns {Drag}
 */
function dragSelection(start) {
  const moved = symbolsIn(svg).filter(symbol => selection.includes(pathOf(symbol))).map(symbol => ({ symbol, origin: originOf(symbol) }));
  let by = { x: 0, y: 0 };
  const shift = (/** @type {Point} */ { x, y }) =>
    moved.forEach(({ symbol, origin }) => symbol.setAttribute('transform', `translate(${origin.x + x} ${origin.y + y})`));
  return {
    move(to) {
      by = { x: Math.round((to.x - start.x) / grid) * grid, y: Math.round((to.y - start.y) / grid) * grid };
      shift(by);
    },
    drop: () => gesture(() => by.x === 0 && by.y === 0 ? null : { kind: 'move', paths: selection, by }),
    end: () => shift({ x: 0, y: 0 }),
  };
}

/**
 * Selects all that a rectangle is drawn around.
 * @param {Point} start
 * @returns {Drag}
 */
function dragFrame(start) {
  const frame = svg.appendChild(svgElement('rect', { class: 'rubber' }));
  let box = { ...start, width: 0, height: 0 };
  const isInside = (/** @type {Point} */ { x, y }) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
  return {
    move(to) {
      box = { x: Math.min(start.x, to.x), y: Math.min(start.y, to.y), width: Math.abs(to.x - start.x), height: Math.abs(to.y - start.y) };
      setAttributes(frame, box);
    },
    drop: () => select(symbolsIn(svg).filter(symbol => isInside(originOf(symbol))).map(pathOf), 'canvas'),
    end: () => frame.remove(),
  };
}

/**
 * Follows a pointer until it is let go. The drag begins once it has moved, and Escape calls it off.
 * @param {PointerEvent} down
 * @param {() => Drag} begin
 */
function follow(down, begin) {
  const over = new AbortController();
  const options = { signal: over.signal };

  /** @type {Drag | undefined} */
  let drag;

  /** @param {PointerEvent} [up] */
  async function finish(up) {
    over.abort();
    try {
      await (up && drag?.drop(up));
    } catch (failure) {
      toast(failure);
    }
    drag?.end();
  }

  addEventListener('pointermove', event => {
    if (drag || Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= shortestDrag) {
      drag ??= begin();
      drag.move(pointOf(event));
    }
  }, options);
  addEventListener('pointerup', finish, options);
  addEventListener('pointercancel', () => finish(), options);
  addEventListener('keydown', event => event.key === 'Escape' && finish(), options);
}

/**
 * @param {string} path
 * @param {boolean} addsOrRemoves
 */
function pick(path, addsOrRemoves) {
  if (addsOrRemoves) {
    select(selection.includes(path) ? selection.filter(other => other !== path) : [...selection, path], 'canvas');
  } else if (!selection.includes(path)) {
    select([path], 'canvas');
  }
}

export function listenToPointer() {
  const sheet = /** @type {HTMLElement} */ (svg.parentElement);
  let isOurs = false;

  // In the capture phase, so that the viewport does not see what is taken here.
  sheet.addEventListener('pointerdown', event => {
    const target = /** @type {Element} */ (event.target);
    const [pin, symbol, start] = [target.closest('.pin'), target.closest('.symbol'), pointOf(event)];
    isOurs = event.button === 0 && event.isPrimary && svg.contains(target) && (symbol !== null || event.shiftKey);
    if (!isOurs) {
      return;
    }

    event.stopPropagation();
    if (pin) {
      follow(event, () => dragWire(pin));
    } else if (symbol) {
      pick(pathOf(symbol), event.shiftKey || event.ctrlKey || event.metaKey);
      follow(event, () => dragSelection(start));
    } else {
      follow(event, () => dragFrame(start));
    }
  }, { capture: true });
  sheet.addEventListener('click', event => isOurs && event.stopPropagation(), { capture: true });

  svg.addEventListener('dblclick', event => {
    const target = /** @type {Element} */ (event.target);
    const [input, connector, symbol] = [target.closest('[data-input]'), target.closest('.connector'), target.closest('.symbol')];
    if (input) {
      changeInput('negate', input).catch(toast);
    } else if (connector) {
      select([connector.getAttribute('data-from') ?? ''], 'connector');
    } else if (symbol) {
      flipInput(pathOf(symbol));
    }
  });
}
