import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './script';

/** Checks modules, given by their text, as a strict project that imports the built package would. */
export function typeErrors(modules, options = {}) {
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
  const program = ts.createProgram([...files.keys()], settings, host);
  return ts.getPreEmitDiagnostics(program).map((problem) => ts.formatDiagnostic(problem, host).trim());
}
