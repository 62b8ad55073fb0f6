import { html, type PropertyDeclarations } from 'lit';
import { headTitle, translate } from 'lit-route-stack';
import { projects, type ProjectSlug } from '../data/projects.js';
import { LightElement } from './light-element.js';

export class ProjectTasks extends LightElement {
  static override properties: PropertyDeclarations = { slug: {} };

  declare slug: ProjectSlug;

  protected override render(): unknown {
    return html`
      ${headTitle('Tasks')}
      <ol class="rows">
        ${projects[this.slug].tasks.map(
          (task, index) =>
            html`<li class="task">${translate(task)} <span class=${index ? 'badge warning' : 'badge'}>${translate(index ? 'To do' : 'Started')}</span></li>`,
        )}
      </ol>`;
  }
}

if (!customElements.get('project-tasks')) customElements.define('project-tasks', ProjectTasks);
