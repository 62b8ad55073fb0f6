const NOUNS = 'users teams orders invoices projects articles tickets products events reports'.split(' ');
// Of one length, so that a larger table does not also mean longer URLs.
const AREAS = 'crm web app doc faq ops dev pay geo iot'.split(' ');
const SHAPES = [
  '',
  '/new',
  '/search',
  '/:id',
  '/:id/edit',
  '/:id/history',
  '/:id/comments',
  '/:id/comments/:comment',
  '/:id/comments/:comment/replies',
  '/:id/files',
  '/:id/files/:file',
  '/:id/files/:file/versions/:version',
  '/:id/members',
  '/:id/members/:member',
  '/:id/settings/access',
];

/** The paths of a REST-like API, 15 for each resource, up to 1,500. A fifth have no parameter. */
export function restPaths(count) {
  return AREAS.flatMap((area) => NOUNS.flatMap((noun) => SHAPES.map((shape) => `/${area}-${noun}${shape}`))).slice(
    0,
    count,
  );
}

/** Requests spread evenly over `paths` in a fixed, shuffled order. No two have the same parameters. */
export function requestsFor(paths, count) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647);
  const requests = Array.from({ length: count }, () => {
    const path = paths[random() % paths.length];
    const params = {};
    const url = path.replace(/:(\w+)/g, (_, name) => (params[name] = random().toString(36)));
    return { name: nameOf(path), url, params };
  });
  // Parsing makes flat strings, as a browser's are. A concatenation would be flattened by its first reader.
  return JSON.parse(JSON.stringify(requests));
}

export const nameOf = (path) => path.replaceAll('/', '.');
