import { html } from 'lit';
import { headMeta, headTitle, routeLink, url, type Context, type View } from 'lit-route-stack';

export async function indexAction({ whenLoaded }: Context<'posts'>): Promise<View> {
  const posts = await whenLoaded('posts');
  return () => html`
    ${headTitle('Posts')}
    <h1>Posts</h1>
    <ul class="cards">
      ${posts.map(
        ({ slug, title, summary }) => html`
          <li>
            <a href=${routeLink('posts/post', { slug })}>${title}</a>
            <p>${summary}</p>
          </li>
        `,
      )}
    </ul>
  `;
}

export async function showAction({ params, whenLoaded, notFound }: Context<'posts/post'>): Promise<View> {
  const posts = await whenLoaded('posts');
  const post = posts.find(({ slug }) => slug === params.slug);
  if (!post) throw notFound();
  return () => html`
    ${headTitle(post.title)} ${headMeta().setName('description', post.summary)}
    <h1>${post.title}</h1>
    <p class="lead">${post.summary}</p>
    <p>${post.text}</p>
    <p><a href=${url('posts')}>All posts</a></p>
  `;
}
