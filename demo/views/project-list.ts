import { html } from 'lit';
import { translate, url } from 'lit-route-stack';
import { projects, projectSlugs } from '../data/projects.js';
import { heading } from './heading.js';

export function projectList(): unknown {
  return html`
    ${heading('Projects', 'Open one, start its timer and change the tab: the page around the tabs stays as it is.')}
    <ul class="cards">
      ${projectSlugs.map(
        (slug) => html`
          <li class="card">
            <h2><a href=${url('projects/show/tasks', { slug })}>${translate(projects[slug].name)}</a></h2>
            <p>${projects[slug].client}</p>
          </li>`,
      )}
    </ul>`;
}
