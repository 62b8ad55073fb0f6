// The active class and aria-current, on an element that belongs to the app's own template.

interface CustomLink extends Element {
  readonly updateComplete?: Promise<unknown>;
}

const classNames = (text: string): string[] => text.match(/\S+/g) ?? [];

/** Takes off only what it has put on, so the template's own classes and `aria-current` stand. */
export class LinkMarks {
  readonly #element: CustomLink;
  #wanted = '';
  #added = new Set<string>();
  #observer?: MutationObserver;
  #isCurrent = false;
  #marked: Element[] = [];

  constructor(element: Element) {
    this.#element = element;
  }

  /** Takes off what a server may have put on: the page may be another by now, and hydration compares the classes. */
  removeServerMarks(classes: string): void {
    const element = this.#element;
    const written = element.getAttribute('class');
    if (classes && written === classes) element.removeAttribute('class');
    else if (classes && written?.endsWith(` ${classes}`))
      element.setAttribute('class', written.slice(0, -classes.length - 1));
    for (const marked of [element, this.#innerAnchor()])
      if (marked?.getAttribute('aria-current') === 'page') marked.removeAttribute('aria-current');
  }

  show(classes: string, isCurrent: boolean): void {
    if (classes !== this.#wanted) this.#showClasses(classes);
    if (isCurrent === this.#isCurrent) return;
    this.#isCurrent = isCurrent;
    for (const marked of this.#marked.splice(0)) marked.removeAttribute('aria-current');
    if (!isCurrent) return;
    this.#markCurrent(this.#element);
    if (this.#element.localName.includes('-')) this.#markInnerAnchor();
  }

  #showClasses(classes: string): void {
    const element = this.#element;
    this.#observer?.disconnect();
    for (const name of this.#added) element.classList.toggle(name, false);
    this.#added.clear();
    this.#wanted = classes;
    if (!classes) return;
    this.#addClasses();
    // A `class=${…}` binding writes the whole attribute, whenever its value changes.
    this.#observer ??= new MutationObserver(() => this.#addClasses());
    this.#observer.observe(element, { attributes: true, attributeFilter: ['class'] });
  }

  #addClasses(): void {
    const { classList } = this.#element;
    for (const name of classNames(this.#wanted)) {
      if (classList.contains(name)) continue;
      classList.add(name);
      this.#added.add(name);
    }
  }

  #innerAnchor(): Element | null | undefined {
    return this.#element.shadowRoot?.querySelector('a[href]');
  }

  #markCurrent(element: Element | null | undefined): void {
    if (!element || element.hasAttribute('aria-current')) return;
    element.setAttribute('aria-current', 'page');
    this.#marked.push(element);
  }

  /** A screen reader meets the `<a>` that a custom element renders, not the element. */
  async #markInnerAnchor(): Promise<void> {
    await customElements.whenDefined(this.#element.localName);
    // An update that fails is reported by the element itself.
    await this.#element.updateComplete?.catch(() => {});
    if (this.#isCurrent) this.#markCurrent(this.#innerAnchor());
  }
}
