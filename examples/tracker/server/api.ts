// A request handler for node:http.
import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { isFree, issues, save } from "./issues.ts";

/** In milliseconds. It gives the page's loading states time to show. */
const DELAY = Number(process.env.DELAY ?? 300);

async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  const { pathname, searchParams } = new URL(`http://localhost${request.url}`);
  const body = await json(request).catch(() => null);
  const id = Number(/^\/issues\/(\d+)$/.exec(pathname)?.[1]) || undefined;
  if (id && !issues.has(id)) return [404, { message: `There is no issue ${id}.` }];

  switch (`${request.method} ${id ? "/issues/:id" : pathname}`) {
    case "GET /issues":
      return [200, [...issues.values()]];
    case "GET /issues/:id":
      return [200, issues.get(id ?? 0)];
    case "GET /is-free":
      return [200, isFree(searchParams.get("title") ?? "", Number(searchParams.get("id")))];
    case "POST /issues":
    case "PUT /issues/:id": {
      const result = save(body, id);
      return ["errors" in result ? 422 : 200, result];
    }
    case "DELETE /issues/:id":
      return [200, issues.delete(id ?? 0)];
    default:
      return [404, { message: "There is nothing at this address." }];
  }
}

export async function api(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [status, body] = await answer(request);
  await setTimeout(DELAY);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}
