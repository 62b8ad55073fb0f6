import { html } from 'lit';
import { translate, type View } from 'lit-route-stack';
import { WorkspaceShell } from '../elements/workspace-shell.js';
import { heading } from '../views/heading.js';

if (!customElements.get('workspace-shell')) customElements.define('workspace-shell', WorkspaceShell);

function tab(section: string, page: string, label: string): unknown {
  return html`<route-link route="workspace" .params=${{ section, page }} keep-focus>${translate(label)}</route-link>`;
}

// Every URL gets this same template, so Lit keeps <workspace-shell> mounted from one to the next.
export function indexAction(): View {
  return () => html`
    ${heading('Workspace', 'An embedded app that fetches a template and its data for each URL.')}
    <div class="tabs">
      ${tab('projects', 'active', 'Active')}
      ${tab('projects', 'finished', 'Finished')}
      ${tab('rates', 'current', 'Rates')}
    </div>
    <workspace-shell class="card"></workspace-shell>`;
}
