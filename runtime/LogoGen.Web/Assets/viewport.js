// Pan and zoom for an SVG, by mouse, touch and keyboard.

const largestScale = 4;
const largestFit = 1.6;
const smallestReadable = 0.7;
const readable = 0.95;
const ladderMargins = 30;
const dragThreshold = 5;
const keyStep = 80;

export class Viewport {
  #svg;
  #page;
  #view;
  #saved;
  #pointers = new Map();
  #travel = 0;

  /** Where a drawing that is too large to be read as a whole is opened. */
  corner = null;

  constructor(svg, saved, onTap) {
    const { x, y, width, height } = svg.viewBox.baseVal;
    this.#svg = svg;
    this.#page = { x, y, width, height };
    this.#saved = saved;
    this.#view = saved.get();
    new ResizeObserver(() => this.#apply()).observe(svg.parentElement);
    svg.addEventListener('wheel', event => {
      event.preventDefault();
      if (this.#isLadder && !event.ctrlKey) {
        this.#pan(event.deltaX, event.deltaY * (event.deltaMode ? 25 : 1));
      } else {
        this.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event);
      }
    }, { passive: false });
    svg.addEventListener('keydown', event => this.#onKey(event));
    svg.addEventListener('pointerdown', event => {
      this.#travel = this.#pointers.size === 0 && event.button === 0 ? 0 : Infinity;
      this.#pointers.set(event.pointerId, event);
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener('pointermove', event => this.#onMove(event));
    ['pointerup', 'pointercancel'].forEach(type => svg.addEventListener(type, event => this.#pointers.delete(event.pointerId)));
    svg.addEventListener('click', event => this.#travel < dragThreshold && onTap(document.elementFromPoint(event.clientX, event.clientY)));
  }

  fit() {
    this.#move(this.#fitted);
  }

  get page() {
    return this.#page;
  }

  /** A drawing that grows stays where it is on the screen. */
  set page(page) {
    this.#view ??= this.#svg.clientWidth > 0 ? this.#current : null;
    this.#page = page;
  }

  /** Goes back to the first view. */
  reopen() {
    this.#move(null);
  }

  moveTo(x, y) {
    this.#move({ x, y, scale: this.#current.scale });
  }

  /** Zooms about a pointer, or about the middle. */
  zoom(factor, pointer) {
    const { x, y, scale } = this.#current;
    const box = this.#svg.getBoundingClientRect();
    const [dx, dy] = pointer ? [pointer.clientX - box.x - box.width / 2, pointer.clientY - box.y - box.height / 2] : [0, 0];
    const next = Math.min(largestScale, Math.max(this.#fitted.scale / 2, scale * factor));
    this.#move({ x: x + dx / scale - dx / next, y: y + dy / scale - dy / next, scale: next });
  }

  centreOn(symbol) {
    const { e, f } = symbol.transform.baseVal[0].matrix;
    this.#move({ x: e + 30, y: f + 20, scale: Math.max(1, this.#current.scale) });
  }

  get #current() {
    return this.#view ?? this.#opening;
  }

  get #isLadder() {
    return this.#svg.querySelector(':scope > .rung') !== null;
  }

  get #opening() {
    const page = this.#page;
    const { clientWidth, clientHeight } = this.#svg;
    if (this.#fitted.scale >= smallestReadable) {
      return this.#fitted;
    }
    const across = clientWidth / (page.width - (this.#isLadder ? ladderMargins : 0));
    const scale = across >= smallestReadable * (this.#isLadder ? 0.8 : 1) ? Math.min(1.2, across) : readable;
    const [width, height] = [clientWidth / scale, clientHeight / scale];
    const corner = this.corner ?? page;
    const middle = (start, size, seen, wanted) =>
      seen >= size - ladderMargins ? start + size / 2 : Math.min(Math.max(wanted, start), start + size - seen) + seen / 2;
    return { x: middle(page.x, page.width, width, corner.x), y: middle(page.y, page.height, height, corner.y), scale };
  }

  get #fitted() {
    const { x, y, width, height } = this.#page;
    return { x: x + width / 2, y: y + height / 2, scale: Math.min(largestFit, this.#svg.clientWidth / width, this.#svg.clientHeight / height) };
  }

  #pan(dx, dy) {
    const { x, y, scale } = this.#current;
    this.#move({ x: x + dx / scale, y: y + dy / scale, scale });
  }

  #move(view) {
    this.#view = view;
    this.#saved.set(view);
    this.#apply();
  }

  #apply() {
    if (this.#svg.clientWidth > 0) {
      const page = this.#page;
      const view = this.#current;

      // The middle stays on the page, so that the drawing cannot get lost.
      view.x = Math.min(Math.max(view.x, page.x), page.x + page.width);
      view.y = Math.min(Math.max(view.y, page.y), page.y + page.height);
      const [width, height] = [this.#svg.clientWidth / view.scale, this.#svg.clientHeight / view.scale];
      const box = `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`;
      if (box !== this.#svg.getAttribute('viewBox')) {
        this.#svg.setAttribute('viewBox', box);
      }
      this.#svg.dispatchEvent(new Event('moved'));
    }
  }

  #onMove(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) {
      return;
    }
    const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    const other = [...this.#pointers.values()].find(pointer => pointer !== before);
    this.#pointers.set(event.pointerId, event);
    this.#travel += distance(event, before);
    if (other) {
      this.zoom(distance(event, other) / Math.max(1, distance(before, other)), other);
    } else if (this.#travel >= dragThreshold) {
      this.#pan(before.clientX - event.clientX, before.clientY - event.clientY);
    }
  }

  #onKey(event) {
    const action = {
      ArrowLeft: () => this.#pan(-keyStep, 0),
      ArrowRight: () => this.#pan(keyStep, 0),
      ArrowUp: () => this.#pan(0, -keyStep),
      ArrowDown: () => this.#pan(0, keyStep),
      '+': () => this.zoom(1.25),
      '=': () => this.zoom(1.25),
      '-': () => this.zoom(0.8),
      0: () => this.fit(),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }
}
