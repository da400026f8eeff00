import { ASYNC_SPECS } from './async-specs';
import { setMode } from './modes';

if (ASYNC_SPECS.includes(expect.getState().testPath)) setMode('never');
