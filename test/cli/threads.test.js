import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, project } from "../support/folder.js";
import { node } from "./command.js";

// A build does without a thread that fails, so only this would notice.
test("a thread of the bundle drafts the last job", async () => {
  const folder = folderWith({ "First.pug": "p", "Last.pug": "p from a thread" });
  const script = `
    require("node:os").availableParallelism = () => 3;
    const { Threads } = require(${JSON.stringify(path.join(project, "dist/src/tools/cli/threads.js"))});
    const job = (name) => ({ source: path.resolve(name + ".pug"), output: name + ".js" });
    const jobs = [...Array(1000).fill(job("First")), job("Last")];
    // The bundle's thread, in place of the one beside the unbundled module.
    const workers = require("node:worker_threads");
    workers.Worker = class extends workers.Worker {
      constructor(url, options) {
        super(url.pathname.replace("src/tools/cli", "cli"), options);
      }
    };
    require("node:module").syncBuiltinESMExports();
    const threads = new Threads(jobs, { inputs: [], folder: "." }, { dts: false });
    const poll = setInterval(() => {
      const draft = threads.take(job("Last").source);
      if (!draft) return;
      console.log(JSON.stringify(draft.files));
      clearInterval(poll);
      threads.stop();
    }, 100);`;
  const { stdout } = await node(folder, ["-e", script]);
  expect(JSON.parse(stdout)).toEqual([["Last.js", expect.stringContaining("from a thread")]]);
});
