// The project that the language server's tests edit. It has no TypeScript, Prettier or packages.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import { write } from "../support/folder.js";
import { Client } from "./client.js";

export const FILES = {
  "package.json": '{ "type": "module" }',
  ".prettierrc": '{ "singleQuote": true }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "preserve",
      target: "es2022",
      paths: { "@/*": ["./parts/*"] },
    },
  }),
  "store.ts": `export interface User {
  /** What friends say. */
  nickname: string;
  age: number;
}
/** Says hello. */
export function greet(who: User, times: number): string {
  return who.nickname.repeat(times);
}
export const unusedHelper = 1;
`,
  "main.ts": `import m from "mithril";
import Badge from "./Badge.pug";
m(Badge, { count: 1 });
`,
  "Badge.pug": `script(setup).
  import type { Children } from "mithril"
  interface Attrs {
    /** How many there are. */
    count: number
    tone?: "calm" | "loud"
    footer?: Children
    cell?: (row: { id: number }) => Children
  }
span(class=tone data-n=JSON.stringify({ count })) é #{count}
= footer
`.replaceAll("\n", "\r\n"),
  "parts/Avatar.pug": "img(src=picture)\n",
  "parts/_mixins.pug": "mixin line(label: string, width: number)\n  p(title=label)= width\n",
  "_who.pug": "p 😀 #{user.nickname}\n",
  "_layout.pug": "main\n  block content\n  block aside\n",
  "Profile.pug": `extends _layout.pug
block content
  script(setup).
    import Badge from "./Badge.pug"
    import type { User } from "./store"
    interface Attrs { user: User }
  include _who.pug
  include parts/_mixins.pug
  +line("a", 1)
  input(data-bind="user.nickname")
  Badge(count=user.age)
    template(slot="footer") hi
`,
  "Team.pug": `script(setup).
  import type { User } from "./store"
  interface Attrs { users: User[] }
each user in users
  include _who.pug
`,
};

/** A typed template with these lines of markup, in CRLF and after text that is not ASCII. */
export const page = (markup, setup = "") =>
  `script(setup).
  import Badge from "./Badge.pug"
  import { greet, type User } from "./store"
  interface Attrs { user: User; users: User[]; maybe?: User }
  let draft = "😀é"
  ${setup}
include parts/_mixins.pug
${markup}
`.replaceAll("\n", "\r\n");

/** Starts one server for the test file. Each test begins with no file open. */
export function useServer() {
  const server = {};
  beforeAll(async () => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pugm-")));
    write(folder, FILES);
    server.client = await Client.start(folder);
  });
  beforeEach(() => server.client.closeAll());
  afterAll(async () => {
    const status = await server.client.stop();
    fs.rmSync(server.client.folder, { recursive: true, force: true });
    expect(status).toBe(0);
  });
  return server;
}

export const GENERATED =
  /\$(pugm|setup|view|component|mixins|(item|index|array|choose|hidden)\d)|pugm_hole|zqpugm|\bpugm\.[A-Z]|"pugm"/;
