// The same generated TypeScript, against a release's declarations and against this build's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../support/script';
import { programOf } from '../../support/type-check';
import { expectOnlyIntended } from '../differences';
import { folderOf, RELEASES } from '../releases';
import { GENERIC_FUNCTION, PRELUDE } from './arguments';
import { callsOf } from './calls';

const declarationsIn = (folder) => readFileSync(join(folder, 'dist/seqwise.d.cts'), 'utf8');
const parsed = (text) => ts.createSourceFile('seqwise.d.cts', text, ts.ScriptTarget.Latest, true);

const exportsOf = (declarations) =>
  declarations.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));

/** A type's text, without what depends on the order of compiling or on the name of an alias. */
function textOf(type, checker) {
  const list = (types) => types.map((each) => textOf(each, checker));
  if (type.isUnion()) return list(type.types).sort().join(' | ');
  const isGeneric = type.objectFlags & ts.ObjectFlags.Reference && type.typeArguments?.length > 0;
  if (isGeneric && !checker.isTupleType(type))
    return `${type.symbol.name}<${list(checker.getTypeArguments(type)).join(', ')}>`;
  if (isGeneric && !type.target.hasRestElement)
    return `${type.target.readonly ? 'readonly ' : ''}[${list(checker.getTypeArguments(type)).join(', ')}]`;
  return checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
  );
}

/** For each call, its type, or nothing if it does not compile. */
function typesOf(folder, names, calls) {
  const heading = `import { ${names} } from './library.cjs';${PRELUDE}`;
  const program = programOf({
    'library.d.cts': declarationsIn(folder),
    'calls.ts': `${heading}\n${GENERIC_FUNCTION} {\n${calls.join(';\n')};\n}`,
  });
  const [file, checker] = [program.getSourceFile(join(ROOT, 'calls.ts')), program.getTypeChecker()];
  expect(program.getSyntacticDiagnostics(file)).toEqual([]);
  const lineAt = (position) => file.getLineAndCharacterOfPosition(position).line;
  const failing = new Set(program.getSemanticDiagnostics(file).map(({ start }) => lineAt(start)));
  return (file.statements.at(-1) as ts.FunctionDeclaration).body.statements.map((statement) =>
    failing.has(lineAt(statement.getStart()))
      ? undefined
      : textOf(checker.getTypeAtLocation((statement as ts.ExpressionStatement).expression), checker),
  );
}

describe.each(RELEASES)('since %s', (release) => {
  const declarations = parsed(declarationsIn(folderOf(release)));
  const names = exportsOf(declarations);

  test('no export is gone', () => {
    expect(exportsOf(parsed(declarationsIn(ROOT)))).toEqual(expect.arrayContaining(names));
  });

  test('what compiled still compiles, with the same type', () => {
    const methods = callsOf(declarations, names);
    const typesBefore = typesOf(folderOf(release), names, [...methods.keys()]);
    const before = [...methods.keys()].map((call, i) => [call, typesBefore[i]]).filter(([, type]) => type);
    const compiled = before.map(([call]) => call);
    const after = typesOf(ROOT, names, compiled);
    const differences = before.flatMap(([call, type], i) =>
      after[i] === type ? [] : `${call}\nwas: ${type}\nis: ${after[i] ?? 'an error'}`,
    );
    expectOnlyIntended(release, 'types', differences);

    const tried = new Set(compiled.map((call) => methods.get(call)));
    expect([...new Set(methods.values())].filter((method) => !tried.has(method))).toEqual([]);
  });
});
