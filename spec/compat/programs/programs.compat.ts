// The same random programs, against a release and against this build.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../support/script';
import { DEFAULT_SEED, expectOnlyIntended, SEED } from '../differences';
import { folderOf, RELEASES } from '../releases';
import { FAMILIES, programsOf } from './families';

async function reportsOf(folder, programs) {
  const options = { maxBuffer: Infinity, timeout: 300_000 };
  const running = promisify(execFile)(process.execPath, [join(__dirname, 'run.js'), folder], options);
  running.child.stdin.end(JSON.stringify(programs));
  return JSON.parse((await running).stdout);
}

/** A program that hung, overflowed the stack or made a call that the release lacked is free to do better. */
const worked = ({ outcome }) => !/^(hangs|throws (a stack overflow|TypeError|ReferenceError))$/.test(outcome);

describe.each(FAMILIES)('$name', (family) => {
  const programs = programsOf(family, SEED);
  let current;

  test.each(RELEASES)('behave as at %s', async (release) => {
    current ??= reportsOf(ROOT, programs);
    const [before, after] = await Promise.all([reportsOf(folderOf(release), programs), current]);
    const differences = programs.flatMap((program, i) => {
      const aspect = worked(before[i]) && family.compared.find((name) => before[i][name] !== after[i][name]);
      return aspect
        ? `${program}\n${aspect} was: ${before[i][aspect]}\n${aspect} is: ${after[i][aspect]}`
        : [];
    });
    expectOnlyIntended(release, family.name, differences);
    // The programs must be sound, or nothing would be compared.
    expect(after.filter(worked).length / programs.length).toBeGreaterThan(0.9);
  });
});

test.each(RELEASES)('the programs call every method of Seq and AsyncSeq at %s', (release) => {
  const library = jest.requireActual(join(folderOf(release), 'dist/seqwise.cjs'));
  const textOf = (name) =>
    programsOf(
      FAMILIES.find((family) => family.name === name),
      DEFAULT_SEED,
    ).join('\n');
  const texts = {
    Seq: textOf('Seq chains'),
    AsyncSeq: textOf('AsyncSeq chains') + textOf('concurrent chains'),
  };
  const uncalled = Object.entries(texts).flatMap(([name, text]) => {
    const methodsOf = (owner) =>
      Object.getOwnPropertyNames(owner).filter((key) => typeof owner[key] === 'function');
    const statics = methodsOf(library[name]).map((method) => `${name}.${method}(`);
    const methods = methodsOf(library[name].prototype).map((method) => `.${method}(`);
    return [...statics, ...methods].filter((call) => !text.includes(call));
  });
  expect(uncalled).toEqual(['Seq.isSeq(', '.constructor(', '.constructor(']);
});
