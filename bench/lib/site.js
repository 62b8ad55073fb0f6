// The site that every contender shows: ten sections, each with a list page and an item page, under one layout.
import { html } from 'lit';
import { h } from 'vue';

const SECTIONS = 'users teams orders invoices projects articles tickets products events reports'.split(' ');

const range = (length) => Array.from({ length }, (_, index) => index);

const listViews = {
  lit: (title, rows) => html`<h1>${title}</h1><ul>${rows.map((row) => html`<li>${row}</li>`)}</ul>`,
  vue: (title, rows) => [
    h('h1', title),
    h(
      'ul',
      rows.map((row) => h('li', row)),
    ),
  ],
};
const itemViews = {
  lit: (title, rows) => html`<h1>${title}</h1><div>${rows.map((row) => html`<p>${row}</p>`)}</div>`,
  vue: (title, rows) => [
    h('h1', title),
    h(
      'div',
      rows.map((row) => h('p', row)),
    ),
  ],
};

/** Each page has a `name`, a `path`, and a `title` and a view for Lit and for Vue, as functions of its parameters. */
export function createPages(rowCount) {
  const page = (name, path, title, views) => {
    const view = (draw) => (params) =>
      draw(
        title(params),
        range(rowCount).map((row) => `${title(params)}, row ${row}`),
      );
    return { name, path, title, lit: view(views.lit), vue: view(views.vue) };
  };
  return SECTIONS.flatMap((section) => [
    page(section, `/${section}`, () => `All ${section}`, listViews),
    page(`${section}-item`, `/${section}/:id`, ({ id }) => `Item ${id} of ${section}`, itemViews),
  ]);
}

/** The stop numbered `step` of a tour on which list and item pages alternate, so no page can reuse the last one's DOM. */
export function stopOf(pages, step) {
  const page = pages[(step * 7) % pages.length];
  const params = { id: String(step) };
  return { page, params, url: page.path.replace(':id', params.id), title: page.title(params) };
}

/** The layout's links, as route names and parameters: one to each list page, and the rest to items. */
export function createLinks(count) {
  return range(count).map((index) => {
    const section = SECTIONS[index % SECTIONS.length];
    return index < SECTIONS.length ? { name: section } : { name: `${section}-item`, id: `linked-${index}` };
  });
}
