import { html } from 'lit';
import { translate, url } from 'lit-route-stack';
import type { Later } from 'lit-route-stack/data';
import { fieldError, routeForm, submissions } from 'lit-route-stack/forms';
import type { Comment, Idea } from '../data/ideas.js';

/** Shows a vote that is on its way as if it had arrived. If it fails, the view falls back by itself. */
export function voteButton({ id, title, votes, hasVoted }: Idea): unknown {
  const action = url('ideas/show/vote', { id });
  const sent = submissions().findLast((submission) => submission.url.pathname === action);
  const isOn = sent ? sent.form.get('on') === 'true' : hasVoted;
  const count = votes - Number(hasVoted) + Number(isOn);
  return html`
    <form class="vote" method="post" action=${action} ${routeForm({ stay: true })}>
      <button name="on" value=${!isOn} aria-pressed=${isOn} aria-label="${count} ${translate('votes')}: ${title}">
        <span aria-hidden="true">▲</span> ${count}
      </button>
      ${fieldError()}
    </form>`;
}

export function ideaList(ideas: readonly Idea[]): unknown {
  const row = (idea: Idea): unknown => html`
    <li>
      <div><a href=${url('ideas/show', { id: idea.id })}>${idea.title}</a><small>${idea.text}</small></div>
      ${voteButton(idea)}
    </li>`;
  return html`<ul class="rows ideas">${ideas.map(row)}</ul>`;
}

export function commentList({ data, isPending }: Later<Comment[]>): unknown {
  const note = (text: string): unknown => html`<p class="card note">${translate(text)}</p>`;
  if (isPending) return note('Loading the comments…');
  if (!data) return note('The comments could not be loaded.');
  if (!data.length) return note('No comments yet.');
  return html`<ul class="rows">${data.map(({ author, text }) => html`<li><div><small>${author}</small>${text}</div></li>`)}</ul>`;
}
