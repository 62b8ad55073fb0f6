import { LitElement } from 'lit';

/** An element without a shadow root, so that the demo's stylesheets reach what it renders. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
