// The only code that writes pages, so the only code that must keep them inside the output folder.
import { existsSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { problem } from '../../diagnostics/problem.js';
import { decodePath, ENCODED_SLASH } from '../../routing/encoding.js';

export interface Output {
  /** Whether the build has a file for this path that is no page: an asset, or one from the public folder. */
  hasStaticFile(path: string): boolean;
  writePage(path: string, html: string | Uint8Array): void;
  /** Writes a file that is no page, such as a feed, under exactly the name in its path. */
  writeFile(path: string, bytes: Uint8Array): void;
  /** Writes one of the plugin's own files, unless the public folder or a route has brought one. */
  writeDefault(file: string, text: string): void;
}

const OWN_PAGES = ['200.html', '404.html'];
const OWN_FILES = [...OWN_PAGES, 'sitemap.xml'];
const MAX_NAME_BYTES = 255;
const unsafeName = new RegExp(`^\\.{0,2}$|[\\\\\\p{Cc}${ENCODED_SLASH}]`, 'u');
const unsafeOnWindows = /[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

function isFileName(name: string): boolean {
  if (process.platform === 'win32' && unsafeOnWindows.test(name)) return false;
  return !unsafeName.test(name) && Buffer.byteLength(name) <= MAX_NAME_BYTES;
}

/** `/about` is `about.html`: hosts answer `about/index.html` with a redirect to `/about/`, which is another URL. */
function pageFileOf(file: string): string {
  if (file === '' || file.endsWith('/')) return `${file}index.html`;
  return file.endsWith('.html') ? file : `${file}.html`;
}

export function createOutput(outDir: string, mount: string, staticFiles: ReadonlySet<string>): Output {
  const fileOf = (path: string): string => decodePath(path).slice(decodePath(mount).length);
  const ignoresCase = existsSync(join(outDir, 'INDEX.HTML'));
  const keyOf = (file: string): string => (ignoresCase ? file.toLowerCase() : file);
  const owners = new Map([...staticFiles, ...OWN_PAGES].map((file) => [keyOf(file), 'the build']));
  const written = new Set<string>();

  function write(file: string, text: string | Uint8Array, owner: string): void {
    const names = file.split('/');
    if (!names.every(isFileName))
      throw problem('bad-page-file', `${owner} cannot be a file's name. List it in exclude`);
    let folder = outDir;
    for (const name of names.slice(0, -1)) {
      folder = join(folder, name);
      const found = lstatSync(folder, { throwIfNoEntry: false });
      if (!found) mkdirSync(folder);
      else if (!found.isDirectory())
        throw problem('bad-page-file', `${owner} needs the folder ${folder}, which is a file or a symbolic link`);
    }
    if (lstatSync(join(outDir, file), { throwIfNoEntry: false })?.isDirectory())
      throw problem('bad-page-file', `${owner} needs the file ${file}, which is a folder. Give its URL an extension`);
    // Writing to a symbolic link would follow it.
    rmSync(join(outDir, file), { force: true });
    writeFileSync(join(outDir, file), text);
  }

  function claimAndWrite(path: string, file: string, content: string | Uint8Array): void {
    const owner = owners.get(keyOf(file));
    if (owner)
      throw problem('bad-page-file', `${path} and ${owner} both need ${file}. Change the URL, or list it in exclude`);
    owners.set(keyOf(file), path);
    written.add(file);
    write(file, content, path);
  }

  return {
    hasStaticFile(path) {
      const file = fileOf(path);
      return staticFiles.has(file) || staticFiles.has(pageFileOf(file)) || [...OWN_FILES, 'index.html'].includes(file);
    },
    writePage: (path, html) => claimAndWrite(path, pageFileOf(fileOf(path)), html),
    writeFile: (path, bytes) => claimAndWrite(path, fileOf(path), bytes),
    writeDefault(file, text) {
      if (!staticFiles.has(file) && !written.has(file)) write(file, text, file);
    },
  };
}
