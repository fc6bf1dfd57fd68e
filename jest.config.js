const typescript = {
  transform: {
    "\\.(tsx?|mjs)$": ["ts-jest", { tsconfig: { module: "commonjs", moduleResolution: "bundler", allowJs: true } }],
  },
  // The .xlsx library and d3-geo are published as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!(hucre|d3-geo)/)"],
  testEnvironment: "<rootDir>/test/support/environment.js",
  roots: ["<rootDir>/src", "<rootDir>/test"],
};

module.exports = {
  testTimeout: 120_000,
  // On two cores Jest would use one worker, and a worker idles while its browser test waits.
  maxWorkers: Math.max(3, require("node:os").availableParallelism() - 1),
  projects: [
    {
      ...typescript,
      displayName: "unit",
      testMatch: ["**/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/e2e/"],
    },
    {
      ...typescript,
      displayName: "e2e",
      testMatch: ["**/test/e2e/**/*.test.ts"],
      globalSetup: "<rootDir>/test/e2e/build.js",
      testEnvironment: "<rootDir>/test/e2e/support/environment.js",
    },
  ],
};
