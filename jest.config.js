export default {
  roots: ['<rootDir>/lib', '<rootDir>/spec'],
  modulePathIgnorePatterns: ['<rootDir>/spec/bench'],
  testMatch: ['**/*.spec.ts'],
  // Each use of a global crosses the sandbox's edge, unless it is named here.
  sandboxInjectedGlobals: [
    'Array',
    'Infinity',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'Set',
    'String',
    'Symbol',
  ],
  setupFilesAfterEnv: ['<rootDir>/spec/support/setup.ts'],
  maxWorkers: '100%',
  // The compiler's garbage grows a worker past a gigabyte, and freeing that takes longer than Jest waits for an exit.
  workerIdleMemoryLimit: '300MB',
  testTimeout: 120_000,
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/spec/tsconfig.json' }],
  },
  collectCoverageFrom: ['lib/**/*.ts'],
};
