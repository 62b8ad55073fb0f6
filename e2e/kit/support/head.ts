/** The head of an index.html that has tags of its own. */
export const defaults = `<meta name="description" content="Default"><meta name="viewport" content="width=device-width">
  <link rel="canonical" href="/default"><link rel="stylesheet" href="/site.css">`;

/** Serves stylesheets that each give the heading another colour. */
export function serveSheets({ site }) {
  const colors = { site: 0, shared: 10, first: 20, second: 30, layout: 40 };
  for (const [name, red] of Object.entries(colors)) site.files[`/${name}.css`] = `h1{color:rgb(${red},0,0)}`;
}
