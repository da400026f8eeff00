import { sites } from '../../lib/engine/sites';
import { setMode } from './modes';

/** Starts each test with no call site known. Gives the list that collects the texts of the functions generated in it. */
export function watchGeneratedTexts() {
  const RealFunction = Function;
  const texts = [];
  beforeEach(() => {
    setMode('auto');
    sites.clear();
    texts.length = 0;
    globalThis.Function = new Proxy(RealFunction, {
      construct: (target, args) => {
        texts.push(args.at(-1));
        return new target(...args);
      },
    });
  });
  afterEach(() => (globalThis.Function = RealFunction));
  return texts;
}
