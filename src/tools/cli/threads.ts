// A large build uses spare cores. The main thread goes through the templates from the front, and
// other threads draft them from the back. It never waits for them, so losing one costs only time.
import os from "node:os";
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import type { Config } from "../../host/config/define.js";
import { draft, type Draft } from "./emit.js";
import { readInput } from "../../host/inputs.js";
import { Layout } from "../../host/output/layout.js";

/** A thread must warm up before it is of use. */
const TEMPLATES_PER_THREAD = 150;
/** Each has a heap of its own. */
const MOST_THREADS = 2;

/** Indexes into `Work.ends`: the jobs between them are not yet taken. */
const FRONT = 0;
const BACK = 1;

type Jobs = { source: string; output: string }[];

export interface Work {
  jobs: Jobs;
  config: Config;
  inputs: string[];
  folder: string;
  ends: Int32Array;
  port: MessagePort;
}

/** The body of a thread. */
export function work({ jobs, config, inputs, folder, ends, port }: Work): void {
  const layout = new Layout(inputs.map(readInput), folder);
  const shared = { config, cache: new Map(), stemOf: (file: string) => layout.stemOf(file) };
  for (let at; (at = Atomics.sub(ends, BACK, 1) - 1) > Atomics.load(ends, FRONT);) {
    const drafted = draft({ ...jobs[at]!, ...shared });
    // An error does not survive the journey, so the main thread meets it for itself.
    if (!drafted.outcome.error) port.postMessage([jobs[at]!.source, drafted]);
  }
}

export class Threads {
  private readonly threads: { worker: Worker; port: MessagePort }[] = [];
  private readonly drafts = new Map<string, Draft>();
  private readonly ends = new Int32Array(new SharedArrayBuffer(8));

  constructor(jobs: Jobs, layout: Layout, { filters = {}, ...config }: Config) {
    // Filters are functions, which cannot be sent.
    if (Object.keys(filters).length > 0) return;
    // V8's own compiler keeps a second core busy for most of a build.
    const spare = os.availableParallelism() - 2;
    const count = Math.min(spare, Math.floor(jobs.length / TEMPLATES_PER_THREAD), MOST_THREADS);
    const { ends } = this;
    ends.set([-1, jobs.length]);
    const inputs = layout.inputs.map(({ given }) => given);
    while (this.threads.length < count) {
      const { port1, port2 } = new MessageChannel();
      const workerData: Work = { jobs, config, inputs, folder: layout.folder, ends, port: port2 };
      // The stack is the main thread's size, so that both refuse alike.
      const worker = new Worker(new URL("./thread.js", import.meta.url), {
        workerData,
        transferList: [port2],
        resourceLimits: { stackSizeMb: 1 },
      });
      this.threads.push({ worker: worker.on("error", () => {}), port: port1 });
    }
  }

  /** The draft of the next job, if a thread has made it. */
  take(source: string): Draft | undefined {
    Atomics.add(this.ends, FRONT, 1);
    for (const { port } of this.threads) {
      for (let received; (received = receiveMessageOnPort(port));) {
        this.drafts.set(...(received.message as [string, Draft]));
      }
    }
    const drafted = this.drafts.get(source);
    this.drafts.delete(source);
    return drafted;
  }

  stop(): void {
    for (const { worker } of this.threads) void worker.terminate();
  }
}
