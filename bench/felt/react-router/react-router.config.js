// Framework mode as a single-page app. Only this mode has `prefetch` on links.
export default { ssr: false, buildDirectory: 'dist', future: { v8_splitRouteModules: true } };
