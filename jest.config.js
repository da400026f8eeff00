export default {
  roots: ['<rootDir>/lib', '<rootDir>/spec'],
  modulePathIgnorePatterns: ['<rootDir>/spec/bench'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 120_000,
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/spec/tsconfig.json' }],
  },
  collectCoverageFrom: ['lib/**/*.ts'],
};
