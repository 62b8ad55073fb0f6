import { activeVisit } from '../scope.js';

/** Puts a file under a base. Whatever the name holds, the result stays under that base's host. */
export function joinPath(base: string, file: string): string {
  return `${base.replace(/\/+$/, '')}/${file.replace(/^[\0- /\\]+/, '')}`;
}

/** The path that the app lives under (`''` at the root), or the path of a file under it. */
export function basePath(file?: string): string {
  const { router, environment } = activeVisit().kernel;
  // With hash history the routes have no base, but the files do.
  const base = environment.toHref ? new URL('.', document.baseURI).pathname.slice(0, -1) : router.baseUrl;
  return file === undefined ? base : joinPath(base, file);
}
