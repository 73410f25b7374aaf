// Node runs these hooks on a thread of their own. Filters are functions and cannot be sent there,
// so the main thread compiles.
import { once } from "node:events";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { canSupply, isTemplateUrl, type Reply } from "./shared.js";

let compiler: MessagePort;

export const initialize: InitializeHook<MessagePort> = (port) => {
  compiler = port;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const fromTemplate = isTemplateUrl(context.parentURL);
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!fromTemplate || !canSupply(specifier, error)) throw error;
    return next(specifier, { ...context, parentURL: import.meta.url });
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!isTemplateUrl(url)) return next(url, context);
  const { port1, port2 } = new MessageChannel();
  compiler.postMessage({ url, replyTo: port2 }, [port2]);
  const [reply] = (await once(port1, "message")) as [Reply];
  port1.close();
  if ("source" in reply) return { format: "module", source: reply.source, shortCircuit: true };
  const error = new Error();
  // Hidden, or Node would print them after the message that already shows them.
  for (const [name, value] of Object.entries(reply.fault)) {
    Object.defineProperty(error, name, { value, configurable: true, writable: true });
  }
  throw error;
};
