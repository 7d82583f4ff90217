export default {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  // The browser tests need Chromium, so they have a command of their own.
  testPathIgnorePatterns: process.env.npm_lifecycle_event === "test:browser" ? [] : ["/test/browser/"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  extensionsToTreatAsEsm: [".ts"],
  globalSetup: "./test/support/global-setup.js",
  globalTeardown: "./test/support/global-teardown.js",
  testTimeout: 120_000,
  // An embedded database takes most of a gigabyte.
  maxWorkers: 2,
};
