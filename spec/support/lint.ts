import { Linter } from 'eslint';
import { configs } from 'typescript-eslint';
import plugin from '../../lib/eslint';
import { ROOT } from './script';

/** What the set-up in the manual reports for one module of a program. */
export function lint(program, name, code) {
  const typed = { files: ['*.ts'], languageOptions: { parserOptions: { programs: [program] } } };
  return new Linter({ cwd: ROOT }).verify(code, [configs.base, plugin.configs.recommended, typed], name);
}
