// Reads the public surface from the built declarations. test/public-api.test.ts compares it with api-report.txt.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { entries } from './entries.js';

const typesFolder = fileURLToPath(new URL('../dist/types/', import.meta.url)).replaceAll('\\', '/');

const isOurs = (node) => node.getSourceFile().fileName.startsWith(typesFolder);
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) => !!node.parent && (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent));

/** Each entry's exports, and every other declaration of ours that they mention. */
export function readPublicApi() {
  const files = entries.map(({ file }) => `${typesFolder}${file}.d.ts`);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const reached = new Map();

  function describe(symbol) {
    if (reached.has(symbol)) return reached.get(symbol);
    const nodes = (symbol.declarations ?? []).map(statementOf).filter((node) => isOurs(node) && isTopLevel(node));
    if (!nodes.length) return undefined;
    const declaration = {
      name: symbol.name,
      nodes,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      text: nodes.map((node) => node.getText().replace(/^(export )?(declare )?|\s*\/\*\*[^]*?\*\//g, '')).join('\n'),
    };
    reached.set(symbol, declaration);
    nodes.forEach(followReferences);
    return declaration;
  }

  function followReferences(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) describe(resolve(symbol));
    ts.forEachChild(node, followReferences);
  }

  const byName = (a, b) => a.name.localeCompare(b.name, 'en') || a.text.localeCompare(b.text, 'en');
  const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const byEntry = entries.map(({ specifier }, index) => ({
    specifier,
    exports: exportsOf(files[index]).map(resolve).map(describe).sort(byName),
  }));
  const exported = new Set(byEntry.flatMap(({ exports }) => exports));
  return { byEntry, unexported: [...reached.values()].filter((other) => !exported.has(other)).sort(byName) };
}

export function apiReport({ byEntry, unexported }) {
  const shown = new Set();
  // The main entry repeats the exports of ./routing, and each is spelt out once.
  const textOf = (declaration) =>
    shown.has(declaration) ? `${declaration.name}: as above` : (shown.add(declaration), declaration.text);
  const section = (title, declarations) => `## ${title}\n\n${declarations.map(textOf).join('\n\n')}\n`;
  return [
    '# The public surface. After a deliberate change: npm run update:api\n',
    ...byEntry.map(({ specifier, exports }) => section(specifier, exports)),
    section('Not exported, but mentioned by the exports', unexported),
  ].join('\n');
}
