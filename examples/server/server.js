// Run with `node --import pugm/register`, which makes the templates importable.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import pugm from "pugm/esbuild";
import { validate } from "pugm/runtime";
import { renderToString } from "pugm/server";
import { blank, rules } from "../shared/signup.js";
import Booked from "./Booked.pug";
import Form from "./Form.pug";

const LARGEST_BODY = 10_000;

// A real site would build this once, ahead of time.
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("client.js", import.meta.url))],
  plugins: [pugm({ css: "inject" })],
  bundle: true,
  minify: true,
  write: false,
});

/** A form sends only text, so this is where the model gets its types. */
function bookingOf(fields) {
  return {
    name: fields.get("name") ?? "",
    email: fields.get("email") ?? "",
    pass: fields.get("pass"),
    seats: fields.get("seats") ? Number(fields.get("seats")) : null,
    workshops: fields.getAll("workshops"),
    agreed: fields.has("agreed"),
  };
}

/** The status, the body if there is one, and its type if that is not HTML. */
async function answer(request) {
  if (request.url === "/client.js") return [200, outputFiles[0].text, "text/javascript"];
  if (request.url.split("?")[0] !== "/") return [404];
  if (request.method !== "POST")
    return [200, await renderToString(Form, { $model: blank(), errors: {} })];
  if (!request.headers["content-length"]) return [411];
  if (request.headers["content-length"] > LARGEST_BODY) return [413];

  const $model = bookingOf(new URLSearchParams(await text(request)));
  const errors = validate($model, rules);
  if (Object.keys(errors).length > 0) return [422, await renderToString(Form, { $model, errors })];
  return [200, await renderToString(Booked, { $model })];
}

const server = createServer(async (request, response) => {
  const [status, body, type = "text/html"] = await answer(request).catch((error) => {
    console.error(error);
    return [500];
  });
  response.writeHead(status, { "content-type": `${type}; charset=utf-8` });
  response.end(body ?? response.statusMessage);
});

server.listen(process.env.PORT ?? 3000, "127.0.0.1", () => {
  console.log(`Open http://127.0.0.1:${server.address().port}/`);
});
