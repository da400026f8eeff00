import { checkFunction } from '../core/checks';
import type { Operator, Reducer, Step } from '../core/step';
import { stepFragment } from './stepped';

const CODE = stepFragment('f$(s$.total,v,i$)');

export function scan<T, A>(initial: A, fn: Reducer<T, A, unknown>): Operator<T, A> {
  checkFunction('scan', fn);
  const create = (): Step<T, A> & { total: A } => ({
    fn,
    total: initial,
    call(value, index) {
      return fn(this.total, value, index);
    },
    accept(_, total: A) {
      return (this.total = total);
    },
    sized: true,
    code: CODE,
  });
  return { name: 'scan', create };
}
