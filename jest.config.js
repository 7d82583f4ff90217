export default {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  // These need Chromium and the npm registry, so each has a command of its own.
  testPathIgnorePatterns: ["browser", "install"]
    .filter((name) => process.env.npm_lifecycle_event !== `test:${name}`)
    .map((name) => `<rootDir>/test/${name}/`),
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  extensionsToTreatAsEsm: [".ts"],
  globalSetup: "./test/support/global-setup.js",
  globalTeardown: "./test/support/global-teardown.js",
  testTimeout: 120_000,
  // An embedded database takes most of a gigabyte.
  maxWorkers: 2,
};
