// Small Vite projects for the tests and the benchmark of ./server and ./vite.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { prerender } from 'lit-route-stack/vite';
import { build, createLogger } from 'vite';

// Inside the package, so that its own name resolves.
const scratch = fileURLToPath(new URL('../.scratch', import.meta.url));

const defaultFiles = {
  'index.html': `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shell</title>
    <script type="module" src="/main.js"></script></head><body><route-outlet></route-outlet></body></html>`,
  'main.js': `import { createApp } from 'lit-route-stack'; import { config } from './config.js';
    window.app = createApp(config); window.started = app.start();`,
};

export function createProject(files) {
  mkdirSync(scratch, { recursive: true });
  const root = mkdtempSync(join(scratch, 'project-'));
  const outDir = join(root, 'dist');
  const log = [];
  const customLogger = { ...createLogger('silent'), info: (line) => log.push(line), warn: (line) => log.push(line) };

  function write(more) {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
  }
  write({ ...defaultFiles, ...files });

  const project = {
    root,
    outDir,
    log,
    write,
    build: (vite) => build({ root, configFile: false, logLevel: 'silent', customLogger, ...vite }),
    prerender(options, vite) {
      const plugin = prerender({ config: './config.js', origin: 'https://example.com', ...options });
      return project.build({ ...vite, plugins: [plugin, vite?.plugins] });
    },
    read: (file) => readFileSync(join(outDir, file), 'utf8'),
    files: (folder = outDir) => readdirSync(folder, { recursive: true }).sort(),
    pages: () => project.files().filter((file) => file.endsWith('.html')),
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
  return project;
}
