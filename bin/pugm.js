#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, this spares compiling the bundle on every run.
module.enableCompileCache?.();
const { main } = await import("../dist/cli/main.js");
process.exitCode = await main(process.argv.slice(2));
