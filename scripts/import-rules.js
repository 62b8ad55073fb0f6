// ESLint rules for the layout of src/. Both count type imports, which the usual rules for import circles skip.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

function resolve(file, specifier) {
  return specifier.startsWith('.') ? path.resolve(path.dirname(file), specifier).replace(/\.js$/, '.ts') : undefined;
}

/** The files that a file imports. An editor keeps ESLint running, so a file that has changed is read again. */
function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (importsByFile.get(file)?.changedAt !== changedAt) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    importsByFile.set(file, {
      changedAt,
      files: importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []),
    });
  }
  return importsByFile.get(file).files;
}

/** The shortest chain of imports that leads from one file to another, with both ends. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** Calls `check` with each relative import of the linted file: its node, and the file that it names. */
function eachImport(context, check) {
  const visit = (node) => {
    const specifier = (node.source ?? node.argument?.literal)?.value;
    const target = typeof specifier === 'string' && resolve(context.filename, specifier);
    if (target) check(node, target);
  };
  return { 'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression, TSImportType': visit };
}

const noCircle = {
  meta: { type: 'problem', schema: [] },
  create: (context) =>
    eachImport(context, (node, target) => {
      const chain = chainBetween(target, context.filename);
      if (!chain) return;
      const names = [context.filename, ...chain].map((file) => path.relative(context.cwd, file));
      context.report({ node, message: `These files import each other in a circle: ${names.join(' → ')}` });
    }),
};

/** Its option lists rows of the folders in src/. A folder imports only from itself and the rows above its own. */
const folderOrder = {
  meta: { type: 'problem', schema: [{ type: 'array' }] },
  create(context) {
    const [rows] = context.options;
    const folderOf = (file) => path.relative(path.join(context.cwd, 'src'), file).split(path.sep)[0];
    const rowOf = (folder) => rows.findIndex((row) => row.includes(folder));
    const own = folderOf(context.filename);
    if (rowOf(own) < 0) {
      return { Program: (node) => context.report({ node, message: `Give src/${own} a row in eslint.config.js.` }) };
    }
    return eachImport(context, (node, target) => {
      const other = folderOf(target);
      if (other === own || (rowOf(other) >= 0 && rowOf(other) < rowOf(own))) return;
      const message = `src/${own} may import only from the folders above it, not src/${other}: see docs/architecture.md.`;
      context.report({ node, message });
    });
  },
};

export default { rules: { 'no-circle': noCircle, 'folder-order': folderOrder } };
