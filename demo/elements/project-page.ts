import { html, type PropertyDeclarations } from 'lit';
import { headTitle, translate } from 'lit-route-stack';
import { projects, type ProjectSlug } from '../data/projects.js';
import { LightElement } from './light-element.js';

/** The parent of a project's tabs. It is kept from tab to tab, so its timer keeps running. */
export class ProjectPage extends LightElement {
  static override properties: PropertyDeclarations = { slug: {}, seconds: { state: true }, timer: { state: true } };

  /** The route's parameter. The element gets it because it declares a property of that name. */
  declare slug: ProjectSlug;
  declare private seconds?: number;
  declare private timer?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  #start(): void {
    this.timer = window.setInterval(() => (this.seconds = (this.seconds ?? 0) + 1), 1000);
  }

  #stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  protected override render(): unknown {
    const { slug, seconds = 0, timer } = this;
    const { name, client } = projects[slug];
    const tab = (route: 'projects/show/tasks' | 'projects/show/invoices', label: string): unknown =>
      html`<route-link route=${route} .params=${{ slug }}>${translate(label)}</route-link>`;
    return html`
      ${headTitle(name)}
      <header class="project-header">
        <div>
          <h1>${translate(name)}</h1>
          <p class="lead">${client}</p>
        </div>
        <div class="timer">
          <span role="timer">${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}</span>
          <button class="button" @click=${timer ? this.#stop : this.#start}>${translate(timer ? 'Stop timer' : 'Start timer')}</button>
        </div>
      </header>
      <div class="tabs">
        ${tab('projects/show/tasks', 'Tasks')}
        ${tab('projects/show/invoices', 'Invoices')}
      </div>
      <route-outlet></route-outlet>`;
  }
}

if (!customElements.get('project-page')) customElements.define('project-page', ProjectPage);
