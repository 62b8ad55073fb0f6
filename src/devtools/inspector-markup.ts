import { html } from 'lit';

export function section(title: string, content: unknown): unknown {
  return html`<details open><summary>${title}</summary>${content}</details>`;
}

export function table(headings: readonly string[], rows: readonly (readonly unknown[])[]): unknown {
  if (!rows.length) return html`<p class="empty">None.</p>`;
  return html`
    <table>
      <thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead>
      <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
    </table>`;
}

/** Quotes tell `"7"` from `7`. A default may be any value, even one that JSON refuses. */
export function describeValue(value: unknown): string {
  try {
    return JSON.stringify(value) ?? typeof value;
  } catch {
    return typeof value;
  }
}
