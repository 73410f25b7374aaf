#!/usr/bin/env node
import module from "node:module";

// From Node 22.8, later starts reuse the code that V8 compiles in this one.
module.enableCompileCache?.();

const { main } = await import("../dist/cli/main.js");
process.exitCode = await main(process.argv.slice(2));
