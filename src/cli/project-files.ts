// Works out every file of a new project, without writing any.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { COPY_FOLDER, type KitSource } from './kit-source.js';
import { KIT_NAME, type Kit } from './kit.js';
import type { Template } from './templates.js';

export interface Project {
  readonly folder: string;
  readonly template: Template;
  readonly kit: Kit;
  readonly source: KitSource;
}

/** A path inside the project, and what the file holds. */
type ProjectFile = [path: string, content: string | Buffer];

const MAX_NAME_LENGTH = 214;
const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function filesIn(folder: string): ProjectFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [path, readFileSync(join(folder, path))]);
}

/** A folder may have any name, but npm takes only some. */
export function packageNameFor(folder: string): string {
  const name = basename(resolve(folder))
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, '-')
    .replace(/^[._-]+|-$/g, '')
    .slice(0, MAX_NAME_LENGTH);
  // In a package with the kit's own name, an import of that name could mean either of the two.
  const isUsable = name && name !== KIT_NAME && name !== 'node_modules';
  return isUsable ? name : 'my-app';
}

function manifestFor({ folder, template, kit, source }: Project): object {
  const versions: Record<string, string> = { ...kit.manifest.devDependencies, [KIT_NAME]: source.spec };
  const withVersions = (names: readonly string[]) =>
    Object.fromEntries(names.toSorted().map((name) => [name, versions[name]]));
  return {
    name: packageNameFor(folder),
    private: true,
    type: 'module',
    engines: kit.manifest.engines,
    scripts: template.scripts,
    dependencies: withVersions([KIT_NAME, ...template.dependencies]),
    devDependencies: withVersions(template.devDependencies),
  };
}

function copyOfKit({ folder, manifest }: Kit): ProjectFile[] {
  // npm would run the `prepare` script, which needs the kit's source. The command needs the templates.
  const { scripts: _scripts, devDependencies: _devDependencies, bin: _bin, ...runtimeManifest } = manifest;
  const extras = ['LICENSE', 'THIRD-PARTY-NOTICES.md', 'custom-elements.json'];
  return [
    ...filesIn(join(folder, 'dist')).map(([path, content]): ProjectFile => [join(COPY_FOLDER, 'dist', path), content]),
    ...extras
      .filter((name) => existsSync(join(folder, name)))
      .map((name): ProjectFile => [join(COPY_FOLDER, name), readFileSync(join(folder, name))]),
    [join(COPY_FOLDER, 'package.json'), json(runtimeManifest)],
    ['.npmrc', `# Installs ${COPY_FOLDER} like any other package, and not as a link.\ninstall-links=true\n`],
  ];
}

export function filesOf(project: Project): Map<string, string | Buffer> {
  const { kit, template, source } = project;
  const shared = new Map(filesIn(join(kit.folder, 'templates/shared')));
  const own = new Map(filesIn(join(kit.folder, 'templates', template.name)));
  const files = new Map([...shared, ...own, ...(source.isCopy ? copyOfKit(kit) : [])]);
  files.set('package.json', json(manifestFor(project)));
  files.set('README.md', `# ${packageNameFor(project.folder)}\n\n${shared.get('README.md')}\n${own.get('README.md')}`);
  // npm leaves any file named .gitignore out of a package, so the templates cannot hold this one.
  files.set('.gitignore', 'node_modules\n/dist\n/dist-server\n*.local\n');
  return files;
}
