import type { Plugin, PluginOption } from 'vite';

/** The hooks in which a plugin learns where a build goes, or writes its own output. */
const HOOKS_OF_ONE_BUILD = [
  'configResolved',
  'buildStart',
  'buildEnd',
  'renderStart',
  'generateBundle',
  'writeBundle',
  'closeBundle',
];

/**
 * A config file makes new plugins for each build, but those given to `vite.build()` are the very objects that are busy
 * with the browser's build. In the build for Node they only resolve, load and transform, so that they keep their state.
 */
export async function borrowPlugins(given: PluginOption, busy: readonly Plugin[]): Promise<PluginOption> {
  const option = await given;
  if (Array.isArray(option)) return Promise.all(option.map((each) => borrowPlugins(each, busy)));
  if (!option || !busy.includes(option as Plugin)) return option;
  const without = Object.fromEntries(HOOKS_OF_ONE_BUILD.map((hook) => [hook, undefined]));
  // A plugin may be an instance of a class, whose hooks a spread would lose.
  return Object.assign(Object.create(Object.getPrototypeOf(option)), option, without);
}
