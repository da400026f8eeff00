import { passes } from '../core/callbacks';
import { checkFunction } from '../core/checks';
import { SKIP, type Callback, type Operator, type Step } from '../core/step';
import { stepFragment } from './stepped';

const CODE = stepFragment('s$.skipping&&f$(v,i$)');

export function skipWhile<T>(name: string, fn: Callback<T>): Operator<T, T> {
  checkFunction(name, fn);
  const create = (): Step<T, T> & { skipping: boolean } => ({
    fn,
    skipping: true,
    call(value, index) {
      return this.skipping && fn(value, index);
    },
    accept(value, answer: unknown) {
      this.skipping = passes(answer);
      return this.skipping ? SKIP : value;
    },
    code: CODE,
  });
  return { name, create };
}
