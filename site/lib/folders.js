import { join } from 'node:path';

export const site = join(import.meta.dirname, '..');
export const root = join(site, '..');
/** The Markdown that VitePress reads: copies of the guides, and the API reference. */
export const generated = join(site, '.generated');
export const output = join(site, 'dist');
