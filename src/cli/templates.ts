/** A kind of project. Its files are those of `templates/shared`, with those of `templates/<name>` laid over them. */
export interface Template {
  readonly name: string;
  readonly summary: string;
  readonly scripts: Readonly<Record<string, string>>;
  /** Names only: each gets the version that the kit itself is tested with. */
  readonly dependencies: readonly string[];
  readonly devDependencies: readonly string[];
}

const scripts = { dev: 'vite', build: 'tsc && vite build', test: 'vitest run' };
const tools = ['@types/node', 'typescript', 'vite', 'vitest'];
const forRenderingOnNode = ['@lit-labs/ssr', 'parse5'];
const forHydration = ['@lit-labs/ssr-client', 'devalue'];

export const templates: readonly Template[] = [
  {
    name: 'spa',
    summary: 'Renders in the browser, and runs on any static host',
    scripts: { ...scripts, preview: 'vite preview' },
    dependencies: ['lit'],
    // The tests render pages on Node.
    devDependencies: [...tools, ...forRenderingOnNode],
  },
  {
    name: 'prerendered',
    summary: 'Builds a file of HTML for each page, for a static host',
    scripts: { ...scripts, preview: 'vite preview' },
    dependencies: ['lit', ...forHydration],
    devDependencies: [...tools, ...forRenderingOnNode],
  },
  {
    name: 'server',
    summary: 'Renders each request on a Node server',
    scripts: {
      ...scripts,
      build: `${scripts.build} && vite build --ssr src/http.server.ts --outDir dist-server`,
      start: 'node dist-server/http.server.js',
    },
    dependencies: ['lit', ...forHydration, ...forRenderingOnNode, 'hono', '@hono/node-server'],
    devDependencies: tools,
  },
];
