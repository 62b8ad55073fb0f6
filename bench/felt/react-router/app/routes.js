import { route } from '@react-router/dev/routes';

export default [
  route('posts', 'routes/posts.jsx'),
  route('posts/:id', 'routes/post.jsx'),
  route('authors/:id', 'routes/author.jsx'),
];
