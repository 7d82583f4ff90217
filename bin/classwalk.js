#!/usr/bin/env node
import { existsSync } from "node:fs";
import { BUNDLE, loadCommand } from "./load-command.js";

// Otherwise graphql-js makes checks for developers, which take a fifth of a request.
process.env.NODE_ENV ??= "production";

if (!existsSync(BUNDLE)) await import("../scripts/build.mjs");
await loadCommand().run();
