// An error tears a pipeline down, and with it the files that are still on their way to the disk. So
// the plugin looks at what follows it, to learn when its error can do no harm. Streams have no
// public way to say where they are piped, so this reads the state that Node's and Gulp 5's keep.
import type { EventEmitter } from "node:events";

interface Stream extends EventEmitter {
  destroyed?: boolean;
  writableFinished?: boolean;
  _readableState?: { pipes?: Stream | Stream[] | null; pipeTo?: Stream | null };
}

/**
 * Gulp drains a task's last stream into a sink, which finishes only after the task has. Whoever
 * waits for a stream listens to its `end`, even if it is only writable, and nobody waits for a sink.
 */
const isSink = (stream: Stream): boolean =>
  !("read" in stream) && stream.listenerCount("end") === 0;

function destinationsOf(stream: Stream, start: Stream): Stream[] {
  const { pipes, pipeTo } = stream._readableState ?? {};
  return [pipes ?? pipeTo ?? []].flat().filter((next) => stream === start || !isSink(next));
}

/** The last stream of each branch that leads from `start`, which may be `start` itself. */
export function lastStreams(start: Stream): Stream[] {
  const seen = new Set([start]);
  for (const stream of seen) for (const next of destinationsOf(stream, start)) seen.add(next);
  return [...seen].filter((stream) => destinationsOf(stream, start).length === 0);
}

/**
 * Whether `start` lies inside a stream made of others, as under gulp-if or lazypipe. Such a wrapper
 * listens to the errors of its parts, and reads the last one by hand, so what follows is hidden.
 */
export function isWrapped(start: Stream): boolean {
  const names = (stream: Stream, event: string): string[] =>
    stream.listeners(event).map(({ name }) => name);
  const isReadByWrapper = (last: Stream): boolean =>
    // `next` is the listener of `for await`, and `reemit` that of lazypipe's duplexer.
    names(last, "readable").some((name) => name !== "next") ||
    names(last, "error").includes("reemit");
  return start.listenerCount("error") > 0 && lastStreams(start).some(isReadByWrapper);
}

/** Calls back once each of the streams has taken its last file, and before Gulp hears of that. */
export function whenFinished(streams: Stream[], callback: () => void): void {
  const open = new Set(streams.filter((stream) => !stream.destroyed && !stream.writableFinished));
  if (open.size === 0) return callback();
  for (const stream of open) {
    const settle = (): void => {
      if (open.delete(stream) && open.size === 0) callback();
    };
    stream.prependOnceListener("finish", settle).prependOnceListener("close", settle);
  }
}
