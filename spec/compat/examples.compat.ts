// A release's own examples, against this build.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplesIn, modulesOf, runExample } from '../support/examples';
import { scratchFolder } from '../support/files';
import { ROOT } from '../support/script';
import { typeErrors } from '../support/type-check';
import { expectOnlyIntended } from './differences';
import { folderOf, RELEASES } from './releases';

const seqwise = jest.requireActual('seqwise');

describe.each(RELEASES)('the examples of %s', (release) => {
  const examples = examplesIn(folderOf(release));
  const { folder } = scratchFolder();

  // Some read files of their own checkout.
  beforeAll(() => process.chdir(folderOf(release)));
  afterAll(() => process.chdir(ROOT));

  test.each(examples)('%s', (_, code) => runExample(code, seqwise));

  test('type-check', () => expectOnlyIntended(release, 'examples', typeErrors(modulesOf(examples))));

  test.each(['common-words.js', 'sales-report.js'])('%s prints the same', (program) => {
    const outputWith = (library, name) => {
      const project = join(folder, `${name}-${program}`);
      cpSync(join(folderOf(release), 'docs'), join(project, 'docs'), { recursive: true });
      mkdirSync(join(project, 'node_modules'));
      symlinkSync(library, join(project, 'node_modules/seqwise'));
      writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
      return execFileSync(process.execPath, [`docs/examples/${program}`], {
        cwd: project,
        encoding: 'utf8',
        timeout: 60_000,
      });
    };
    expect(outputWith(ROOT, 'after')).toBe(outputWith(folderOf(release), 'before'));
  });
});
