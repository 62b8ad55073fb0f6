// lit-analyzer reports each link here.
import { html } from 'lit';
import 'lit-route-stack';

export const links = () => html`
  <route-link route="hoem"></route-link>
  <route-link .route=${'blog/psot'}></route-link>
  <route-link rotue="home"></route-link>
  <route-link route="home" preload="hover"></route-link>
  <route-link route="blog/post" .parmas=${{ id: 7 }}></route-link>
  <route-link route="blog/post" params=${{ id: 7 }}></route-link>
`;
