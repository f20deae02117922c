const common = {
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '<rootDir>/scripts/typescript-loader.js' },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
};

export default {
  projects: [
    // These import the source, and need no bundle.
    { ...common, displayName: 'unit', testMatch: ['**/__tests__/**/*.test.ts', '!**/__tests__/e2e/**'] },
    {
      ...common,
      displayName: 'e2e',
      testMatch: ['**/__tests__/e2e/**/*.test.ts'],
      globalSetup: '<rootDir>/__tests__/e2e/harness/check-bundle.js',
    },
  ],
  // Many tests build real CMake projects.
  testTimeout: 300_000,
  // They mostly wait for other processes, so every core can have a worker.
  maxWorkers: '100%',
};
