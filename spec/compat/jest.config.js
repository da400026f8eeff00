import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  testMatch: ['**/*.compat.ts'],
  globalSetup: '<rootDir>/spec/compat/releases.ts',
  testTimeout: 600_000,
};
