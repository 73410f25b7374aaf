// How long an editor waits after an edit, on a 300-line template in a project of 200.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Client } from "../../test/editors/client.js";
import { figure, median, table } from "../measure.js";

const [TEMPLATES, LINES, ROUNDS, WARM_UP] = [200, 300, 21, 5];

const STORE = `export interface Todo { id: number; text: string; done: boolean; tags: string[] }
export const shorten = (text: string, length: number): string => text.slice(0, length);
`;

/** Each part uses the one before it. */
const part = (index) => `script(setup).
  import { shorten, type Todo } from "./store"
  ${index > 0 ? `import Inner from "./Part${index - 1}.pug"` : ""}
  interface Attrs { todo: Todo; title?: string }
  let isOpen = false
include _mixins.pug
article(class={ done: todo.done })
  h2(onclick=() => (isOpen = !isOpen))= title ?? shorten(todo.text, 20)
  input(type="checkbox" data-bind="todo.done")
  +tags(todo.tags)
  if isOpen
    ${index > 0 ? "Inner(todo=todo)" : "p= todo.text"}
`;

const section = (index) => `section#list-${index}
  h2 List ${index} has #{todos.length} items
  input(data-bind.trim="search" placeholder="Search")
  each todo, place in todos.filter((one) => one.text.includes(search))
    Part${index}(key=todo.id todo=todo title=shorten(todo.text, place))
  else
    p.empty Nothing matches #{search}
  if todos.some((one) => one.done)
    button(onclick=() => (todos = todos.filter((one) => !one.done))) Clear
    +tags(todos.flatMap((one) => one.tags))
`;

function page(line) {
  const indexes = [...Array(Math.round(LINES / 11)).keys()];
  return `script(setup).
  import { shorten, type Todo } from "./store"
${indexes.map((index) => `  import Part${index} from "./Part${index}.pug"\n`).join("")}\
  interface Attrs { todos: Todo[] }
  let search = ""
include _mixins.pug
${indexes.map(section).join("")}${line}
`;
}

function writeProject() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pugm-bench-")));
  const compilerOptions = { strict: true, module: "preserve", target: "es2022" };
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "store.ts": STORE,
    "_mixins.pug": "mixin tags(names: string[])\n  each name in names\n    span.tag= name\n",
    "Page.pug": page(""),
  };
  for (let index = 0; index < TEMPLATES - 1; index++) files[`Part${index}.pug`] = part(index);
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export default async function language() {
  const folder = writeProject();
  const client = await Client.start(folder);
  const completes = (line, label) => async (edit) => {
    const items = await client.ask("completion", "Page.pug", page(`p ${edit}\n${line}`));
    if (!items.some((item) => item.label === label)) throw new Error(`${line} lacks ${label}.`);
  };
  async function diagnoses(edit) {
    const found = await client.diagnose("Page.pug", page(`p= todos.wrong${edit}`));
    if (found.length !== 1 || !found[0].message.includes(`wrong${edit}`)) {
      throw new Error(`Unexpected diagnostics: ${JSON.stringify(found)}`);
    }
  }
  const cases = [
    ["Completion of a member", 150, completes("p= todos[0].‸", "text")],
    ["Completion of a name", 150, completes("p= ‸", "search")],
    ["Completion of an attr", 150, completes("Part1(‸", "todo")],
    ["Completion of a tag", 150, completes("Pa‸", "Part150")],
    ["Diagnostics", 500, diagnoses],
  ];
  try {
    const first = await timed(() => diagnoses(""));
    const rows = [["First diagnostics, with loading", figure(first), "", ""]];
    for (const [name, target, run] of cases) {
      const times = [];
      for (let round = 0; round < WARM_UP + ROUNDS; round++)
        times.push(await timed(() => run(round)));
      const counted = times.slice(WARM_UP);
      rows.push([name, figure(median(counted)), figure(Math.max(...counted)), target]);
      if (median(counted) >= target) process.exitCode = 1;
    }
    table(
      "The language server, in ms after an edit",
      ["Request", "Median", "Slowest", "Target"],
      rows,
    );
  } finally {
    await client.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
