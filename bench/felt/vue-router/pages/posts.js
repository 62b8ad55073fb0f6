import { h } from 'vue';
import { RouterLink } from 'vue-router';

const link = (to, text) => h(RouterLink, { to }, () => text);
const row = ({ id, title, author }) =>
  h('li', [link(`/posts/${id}`, title), ' by ', link(`/authors/${author.id}`, author.name)]);

export default { props: ['data'], render: ({ data }) => [h('h1', 'Posts'), h('ul', data.map(row))] };
