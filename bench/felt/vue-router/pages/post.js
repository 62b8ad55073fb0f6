import { h } from 'vue';

export default {
  props: ['data'],
  render: ({ data }) => [h('h1', data.title), ...data.paragraphs.map((text) => h('p', text))],
};
