import { settings } from '../../lib/engine/settings';

/** The two paths. `'auto'` only chooses between them. */
export const MODES = ['never', 'always'];

export function setMode(mode) {
  settings.mode = mode;
}

export function inEachMode(define) {
  describe.each(MODES)('compile mode %s', (mode) => {
    beforeEach(() => setMode(mode));
    afterAll(() => setMode('auto'));
    define(mode);
  });
}
