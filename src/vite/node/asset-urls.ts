import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const ASSET_URL = /\bnew\s+URL\s*\(\s*('[^'\n]+'|"[^"\n]+"|`[^`]+`)\s*,\s*import\.meta\.url\s*(?:,\s*)?\)/g;

/**
 * In a build for Node, Vite leaves `new URL('./a.png', import.meta.url)` alone, which gives a path on this machine.
 * This makes it the built file's URL on `origin`, as it is in the browser.
 */
export function publicAssetUrls(origin: string): Plugin {
  return {
    name: 'lit-route-stack:asset-urls',
    async transform(code, id) {
      if (!code.includes('import.meta.url')) return undefined;
      const imports: string[] = [];
      const urls = new Map<string, string>();

      for (const [, literal] of code.matchAll(ASSET_URL) as Iterable<[string, string]>) {
        const path = literal.slice(1, -1);
        if (path.startsWith('/')) urls.set(literal, literal);
        else if (literal[0] === '`' && path.includes('${')) {
          const prefix = path[0] === '.' ? '' : './';
          const pattern = JSON.stringify(prefix + path.replace(/(\$\{[^}]*\})+/g, '*'));
          const files = `import.meta.glob(${pattern}, { eager: true, import: 'default', query: '?url' })`;
          if (!path.startsWith('${')) urls.set(literal, `${files}['${prefix}' + ${literal}]`);
        } else {
          const [, name, suffix] = /^([^?#]*)(.*)/s.exec(path) as unknown as [string, string, string];
          const beside = resolve(dirname(id), name);
          const file = existsSync(beside) ? beside : name[0] !== '.' && (await this.resolve(name, id))?.id;
          if (!file || !/\.\w+$/.test(file)) continue;
          const query = suffix.startsWith('?') ? `?url&${suffix.slice(1).split('#')[0]}` : '?url';
          urls.set(literal, `__assetUrl${imports.length} + ${JSON.stringify(/#.*/s.exec(suffix)?.[0] ?? '')}`);
          imports.push(`import __assetUrl${imports.length} from ${JSON.stringify(file + query)};`);
        }
      }
      if (!urls.size) return undefined;

      const replaced = code.replace(ASSET_URL, (call, literal: string) => {
        if (!urls.has(literal)) return call;
        // Every line keeps its number, so the source map still serves.
        return `new URL(${urls.get(literal)}, ${JSON.stringify(origin)}${call.replace(/[^\n]/g, '')})`;
      });
      return { code: [replaced, ...imports].join('\n'), map: null };
    },
  };
}
