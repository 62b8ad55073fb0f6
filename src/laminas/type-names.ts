// Which of Laminas's route types a table's `type` means.
import { didYouMean } from '../diagnostics/nearest.js';
import { problem } from '../diagnostics/problem.js';
import { laminasTypes } from './laminas-types.js';
import { isMap } from './php-values.js';

const CLASS_PREFIX = /^(zend|laminas)\\(mvc\\)?router\\http\\/;

export interface TypeNames {
  /** The short name of the Laminas type that a route's `type` means. An unknown type is noted for `refuseUnknown`. */
  resolve(written: string, route: string): string;
  /** Throws one error that lists every unknown type, if there were any. */
  refuseUnknown(): void;
}

interface UnknownType {
  readonly written: string;
  readonly routes: Set<string>;
}

/** PHP ignores the case of a class name, and a backslash in front of it. */
function shortName(written: string): string {
  return written.toLowerCase().replace(/^\\/, '').replace(CLASS_PREFIX, '');
}

function knownTypes(): string[] {
  return [...Object.keys(laminasTypes), 'part', 'chain'];
}

function readOwnTypes(types: unknown): Map<string, string> {
  if (!isMap(types) || Array.isArray(types)) throw problem('laminas-type', 'The option "types" must be an object');
  const ownTypes = new Map<string, string>();
  for (const [name, parent] of Object.entries(types)) {
    const type = shortName(String(parent));
    if (!knownTypes().includes(type)) {
      const message = `The option "types" gives "${name}" the type "${parent}". Use one of ${knownTypes().join(', ')}`;
      throw problem('laminas-type', message);
    }
    ownTypes.set(shortName(name), type);
  }
  return ownTypes;
}

function describe({ written, routes }: UnknownType): string {
  const [first] = routes;
  const others = routes.size > 1 ? ` and ${routes.size - 1} more` : '';
  return `Laminas route "${first}"${others}: unknown type "${written}"`;
}

/** `types` is the option of `fromLaminas`. */
export function createTypeNames(types: unknown = {}): TypeNames {
  const ownTypes = readOwnTypes(types);
  const known = knownTypes();
  const unknown = new Map<string, UnknownType>();
  return {
    resolve(written, route) {
      const name = shortName(written);
      const type = ownTypes.get(name) ?? name;
      if (!known.includes(type)) {
        const noted = unknown.get(type) ?? { written, routes: new Set() };
        noted.routes.add(route);
        unknown.set(type, noted);
      }
      return type;
    },
    refuseUnknown() {
      if (!unknown.size) return;
      const hint = __DEV__ && [...unknown.keys()].map((type) => didYouMean(type, known)).find(Boolean);
      throw problem('laminas-type', [...unknown.values()].map(describe).join('\n'), hint);
    },
  };
}
