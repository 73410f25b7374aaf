#!/usr/bin/env node
import { launch } from "../dist/src/tools/cli/launch.js";

process.exitCode = await launch().main(process.argv.slice(2));
