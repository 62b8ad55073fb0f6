import { createRequire } from 'node:module';
import { problem } from '../../diagnostics/problem.js';

const RENDERER_PEERS = ['@lit-labs/ssr', 'parse5'];

/** Only the features that render pages need these optional peers. `feature` names the one that asks. */
export function checkRendererPeers(feature: string): void {
  for (const name of RENDERER_PEERS) {
    try {
      createRequire(import.meta.url).resolve(name);
    } catch {
      const command = `npm install --save-dev ${RENDERER_PEERS.join(' ')}`;
      throw problem('bad-server-option', `${feature} needs ${name}. Run: ${command}`);
    }
  }
}
