#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { BUNDLE, loadCommand } = require("./load-command.js");

// Otherwise graphql-js makes checks for developers, which take a fifth of a request.
process.env.NODE_ENV ??= "production";

if (existsSync(BUNDLE)) loadCommand().run();
else import("../scripts/build.mjs").then(() => loadCommand().run());
