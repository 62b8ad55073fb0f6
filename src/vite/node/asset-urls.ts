import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const ASSET_URL = /^new\s+URL\s*\(\s*('[^'\n]+'|"[^"\n]+"|`[^`]+`)\s*,\s*import\.meta\.url\s*(?:,\s*)?\)$/;

/** A `new URL(literal, import.meta.url)`, and where it stands in the code. */
interface Call {
  readonly start: number;
  readonly end: number;
  readonly literal: string;
}

/** Goes by the syntax tree, since the same text in a string, a template or a comment is no call. */
function callsIn(tree: object, code: string): Call[] {
  const calls: Call[] = [];
  const nodes = new Set<object>([tree]);
  for (const node of nodes) {
    const { type, start, end } = node as { type?: string; start: number; end: number };
    const literal = type === 'NewExpression' && ASSET_URL.exec(code.slice(start, end))?.[1];
    if (literal) calls.push({ start, end, literal });
    else for (const child of Object.values(node)) if (child && typeof child === 'object') nodes.add(child);
  }
  return calls.sort((a, b) => a.start - b.start);
}

/** For a path with `${…}` in it: an expression that finds the file among all those that the path could name. */
function lookUpInGlob(literal: string): string | undefined {
  const path = literal.slice(1, -1);
  if (path.startsWith('${')) return undefined;
  const prefix = path[0] === '.' ? '' : './';
  const pattern = JSON.stringify(prefix + path.replace(/(\$\{[^}]*\})+/g, '*'));
  return `import.meta.glob(${pattern}, { eager: true, import: 'default', query: '?url' })['${prefix}' + ${literal}]`;
}

/** An expression for the built file's URL, or nothing if the path names no file. It may add to `imports`. */
async function builtUrlOf(
  context: Rolldown.PluginContext,
  literal: string,
  importer: string,
  imports: string[],
): Promise<string | undefined> {
  const path = literal.slice(1, -1);
  if (path.startsWith('/')) return literal;
  if (literal[0] === '`' && path.includes('${')) return lookUpInGlob(literal);
  const [, name = '', query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)/s.exec(path) ?? [];
  const beside = resolve(dirname(importer), name);
  const file = existsSync(beside) ? beside : name[0] !== '.' && (await context.resolve(name, importer))?.id;
  if (!file || !/\.\w+$/.test(file)) return undefined;
  const variable = `__assetUrl${imports.length}`;
  imports.push(`import ${variable} from ${JSON.stringify(`${file}?url${query && `&${query}`}`)};`);
  return `${variable} + ${JSON.stringify(fragment)}`;
}

/**
 * In a build for Node, Vite leaves `new URL('./a.png', import.meta.url)` alone, which gives a path on this machine.
 * This makes it the built file's URL on `origin`, as it is in the browser.
 */
export function publicAssetUrls(origin: string): Plugin {
  return {
    name: 'lit-route-stack:asset-urls',
    async transform(code, id) {
      if (!code.includes('import.meta.url')) return undefined;
      let calls: Call[];
      try {
        calls = callsIn(this.parse(code), code);
      } catch {
        // It is not JavaScript, such as a stylesheet or a JSON file that mentions those words.
        return undefined;
      }
      const imports: string[] = [];
      let replaced = '';
      let copiedUpTo = 0;
      for (const { start, end, literal } of calls) {
        const url = await builtUrlOf(this, literal, id, imports);
        if (!url) continue;
        // Every line keeps its number, so the source map still serves.
        const lineBreaks = code.slice(start, end).replace(/[^\n]/g, '');
        replaced += `${code.slice(copiedUpTo, start)}new URL(${url}, ${JSON.stringify(origin)}${lineBreaks})`;
        copiedUpTo = end;
      }
      return copiedUpTo ? { code: [replaced + code.slice(copiedUpTo), ...imports].join('\n'), map: null } : undefined;
    },
  };
}
