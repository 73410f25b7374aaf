// The entry of each extra thread of a large build.
import { workerData } from "node:worker_threads";
import { work } from "./threads.js";

work(workerData);
