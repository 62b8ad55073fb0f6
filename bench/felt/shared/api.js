async function get(path, signal) {
  // The prerenderer has no host to ask.
  if (import.meta.env.SSR) return (await import('./answers.js')).answers.get(path);
  const response = await fetch(`/api/${path}`, { signal });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export const fetchPosts = (signal) => get('posts', signal);
export const fetchPost = (id, signal) => get(`posts/${id}`, signal);
export const fetchAuthor = (id, signal) => get(`authors/${id}`, signal);
