// What the API answers, by path.
const twenty = Array.from({ length: 20 }, (_, index) => String(index + 1));
const textAbout = (subject) => twenty.map((line) => `Paragraph ${line} of ${subject}. ${'Some more text. '.repeat(8)}`);

export const answers = new Map([
  ['posts', twenty.map((id) => ({ id, title: `Post ${id}`, author: { id, name: `Author ${id}` } }))],
  ...twenty.map((id) => [`posts/${id}`, { title: `Post ${id}`, paragraphs: textAbout(`post ${id}`) }]),
  ...twenty.map((id) => [`authors/${id}`, { name: `Author ${id}`, paragraphs: textAbout(`author ${id}`) }]),
]);
