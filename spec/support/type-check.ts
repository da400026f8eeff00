import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './script';

/** A strict project of modules, given by their text, that imports the built package. */
export function programOf(modules, options = {}) {
  const settings = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    ...options,
  };
  const files = new Map(Object.entries(modules).map(([name, text]) => [join(ROOT, name), text]));
  const host = ts.createCompilerHost(settings);
  const { readFile, fileExists } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  host.fileExists = (name) => files.has(name) || fileExists(name);
  return ts.createProgram([...files.keys()], settings, host);
}

export function errorsOf(program) {
  const host = ts.createCompilerHost({});
  return ts.getPreEmitDiagnostics(program).map((problem) => ts.formatDiagnostic(problem, host).trim());
}

export const typeErrors = (modules, options) => errorsOf(programOf(modules, options));
