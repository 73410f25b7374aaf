import { workerData } from "node:worker_threads";
import { launch } from "./launch.js";
import type { Work } from "./threads.js";

(await launch().loadThreads()).work(workerData as Work);
