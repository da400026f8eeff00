import { sites } from '../../lib/compile/cache';
import { settings } from '../../lib/compile/settings';

const defaults = { ...settings, allowance: 0 };

/** `handover` is 'auto' with limits so low that a short pass moves to the generated loop midway. */
export const MODES = {
  never: { mode: 'never' },
  auto: { mode: 'auto' },
  always: { mode: 'always' },
  handover: { mode: 'auto', shortInput: 1, workToCompile: 2 },
};

export function setMode(name) {
  Object.assign(settings, defaults, MODES[name]);
  for (const site of sites.values()) site.work = 0;
  if (name === 'handover') sites.clear();
}

export function inEachMode(define) {
  describe.each(Object.keys(MODES))('compile mode %s', (mode) => {
    beforeEach(() => setMode(mode));
    afterAll(() => setMode('auto'));
    define(mode);
  });
}
