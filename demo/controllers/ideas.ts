import { html } from 'lit';
import { headTitle, translate, url, type Context, type View } from 'lit-route-stack';
import { read, readLater } from 'lit-route-stack/data';
import { addPage } from 'lit-route-stack/navigation';
import { commentsQuery, ideaQuery, ideasQuery, setVote } from '../data/ideas.js';
import { heading } from '../views/heading.js';
import { commentList, ideaList, voteButton } from '../views/ideas.js';

export async function indexAction(context: Context<'ideas'>): Promise<View> {
  const ideas = await read(context, ideasQuery(context.params.locale));
  return () => html`
    ${heading('Ideas', 'These come from a slow API. Rest on a link before you click, then go back: neither waits.')}
    ${ideaList(ideas)}`;
}

export async function showAction(context: Context<'ideas/show'>): Promise<View> {
  const { id, locale } = context.params;
  // Asked for first, so that both requests are under way together. The page waits for the second only.
  const comments = readLater(context, commentsQuery(id, locale));
  const idea = await read(context, ideaQuery(id, locale));
  addPage(context, { label: idea.title });

  return () => html`
    ${headTitle(idea.title)}
    <h1>${idea.title}</h1>
    <p class="lead">${idea.text}</p>
    ${voteButton(idea)}
    <section class="comments">
      <h2>${translate('Comments')}</h2>
      ${commentList(comments)}
    </section>
    <a class="back" href=${url('ideas')}>${translate('All ideas')}</a>`;
}

// It returns nothing: the page stays, and reads its data again.
export async function voteAction({ params, form }: Context<'ideas/show/vote'>): Promise<void> {
  await setVote(params.id, form.get('on') === 'true');
}
