import { css, html, LitElement, type PropertyDeclarations } from 'lit';
import { basePath, currentRoute, headTitle, translate } from 'lit-route-stack';

type Texts = Readonly<Record<string, string>>;

async function get(file: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(basePath(file), { signal });
  if (!response.ok) throw new Error(`${file} answered ${response.status}`);
  return response;
}

/** The template is the app's own markup. The data goes in as text, never as HTML. */
function fill(markup: string, texts: Texts): DocumentFragment {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
  for (const place of content.querySelectorAll<HTMLElement>('[data-bind]')) {
    place.textContent = texts[place.dataset.bind!] ?? '';
  }
  return content;
}

/** An AngularJS-style shell: it stays mounted, and fetches `/template/…` and `/api/…` for each URL. */
export class WorkspaceShell extends LitElement {
  static override properties: PropertyDeclarations = { screen: { state: true } };
  static override styles = css`
    :host { display: block; }
    small { display: block; margin-top: 1.25rem; color: var(--muted); }`;

  declare private screen?: { readonly title?: string; readonly hasFailed?: boolean };
  // Given `this`, currentRoute updates the element after each navigation.
  #route = currentRoute(this);
  #request?: { readonly key: string; readonly controller: AbortController };
  #loadCount = 0;

  protected override updated(): void {
    if (!this.#route.is('workspace')) return;
    const { locale, section, page } = this.#route.getParams() as Texts;
    const path = `${encodeURIComponent(section!)}/${encodeURIComponent(page!)}`;
    const key = `${locale}/${path}`;
    if (key === this.#request?.key) return;
    this.#request?.controller.abort();
    this.#request = { key, controller: new AbortController() };
    this.#load(path, locale!, this.#request.controller.signal);
  }

  async #load(path: string, locale: string, signal: AbortSignal): Promise<void> {
    try {
      const [markup, data] = await Promise.all([
        get(`template/${path}.html`, signal).then((response) => response.text()),
        get(`api/${path}.json`, signal).then((response) => response.json()),
      ]);
      this.replaceChildren(fill(markup, data[locale]));
      this.#loadCount++;
      this.screen = { title: data[locale].title };
    } catch {
      if (signal.aborted) return;
      this.replaceChildren();
      this.screen = { hasFailed: true };
    }
  }

  protected override render(): unknown {
    return html`
      ${headTitle(this.screen?.title, 'PREPEND')}
      <slot></slot>
      <div role="status">${this.screen?.hasFailed ? translate('This screen could not be loaded.') : ''}</div>
      <small>${translate('Screens loaded by this element:')} ${this.#loadCount}</small>`;
  }
}
