import ts from 'typescript';

const strictOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

// Parsing the standard library is most of the cost of a small program.
const parsedFiles = new Map();

/**
 * Makes one program of these files, against dist/types. Register is global, so each set of files needs a program of
 * its own. `texts` holds the files that are not on disk.
 */
export function createProgram(files, { texts = new Map(), ...overrides } = {}) {
  const options = { ...strictOptions, ...overrides };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile, getSourceFile } = host;
  host.directoryExists = undefined;
  host.fileExists = (path) => texts.has(path) || fileExists(path);
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('/typescript/lib/')) return getSourceFile(path, ...rest);
    if (!parsedFiles.has(path)) parsedFiles.set(path, getSourceFile(path, ...rest));
    return parsedFiles.get(path);
  };

  return ts.createProgram(files, options, host);
}

export function errorsOf(program) {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file
      ? `${file.fileName.split('/').at(-1)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : '';
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

export const typeErrors = (files, options) => errorsOf(createProgram(files, options));
