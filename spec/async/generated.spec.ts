import { ASYNC_SPECS } from '../support/async-specs';
import { setMode } from '../support/modes';

setMode('always');

describe.each(ASYNC_SPECS)('%s', (path) => {
  jest.requireActual(path);
});
