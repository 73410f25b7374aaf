import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll } from "vitest";
import { project } from "../support/folder.js";

/** Runs `node ...args` in the project for a suite. Gives the address that it prints, and its output. */
export function serverFor(...args) {
  const server = { url: "", output: "" };
  let child;
  beforeAll(async () => {
    const env = { ...process.env, PORT: "0", NODE_ENV: undefined };
    child = spawn(process.execPath, args, { cwd: project, env });
    server.url = await new Promise((resolve, reject) => {
      const read = (chunk) => {
        server.output += stripVTControlCharacters(String(chunk));
        const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(server.output);
        if (url) resolve(url[0]);
      };
      child.stdout.on("data", read);
      child.stderr.on("data", read);
      child.on("close", () => reject(new Error(`The example stopped:\n${server.output}`)));
    });
  });
  afterAll(() => child.kill() && once(child, "exit"));
  return server;
}
