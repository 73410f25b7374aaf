// Templates with no mistake, which only the narrowing and the lenience of `pugm check` let pass.
import { withSetup } from "./project.js";

const ATTRS = `import type Stream from "mithril/stream"
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number }
interface Attrs {
  user?: { name: string; tags: string[]; friend?: { name: string } }
  shape: Shape; shapes: Shape[]; id: string | number; prompt?: string
  size: "s" | "l"; sizes: Set<number>; city: { id: number } | null; picked: File | null
  jobs: { state: Stream<"open" | "done">; isLate: Stream<boolean>; note?: string }[]
  label: Stream<string>; tree: { children: Attrs["tree"][] }
}`;
const typed = (markup, setup = "") => withSetup(`${ATTRS}\n${setup}`, markup);

export const sound = {
  "ForeignEvent.pug": "script(setup).\n  const go = () => {}\na(on:click=go)\n",
  "Directives.pug": typed(`p(data-value="shape.kind === 'circle' ? shape.radius : shape.side")
p(data-visible="typeof id === 'string' && id.trim()" data-value="!user || user.name")
p(data-value="user?.friend ? user.friend.name : (label || 'none').length")
p(data-value="label === 'a' ? label().length : user?.tags().length")
ul(data-each="shapes" data-filter="kind === 'circle'"): li(onclick=() => radius++)= radius
ul(data-each="job in jobs" data-filter="job.note && job.state === 'open' && !job.isLate")
  li= job.note.trim() + job.state().trim() + job.isLate()`),
  "Callbacks.pug": typed(`if user?.friend
  a(onclick=async () => setTimeout(() => user.friend.name))
  p= shapes.map(() => $root.user.friend.name).join()
p= user ? shapes.map(() => user.name).join() : ""
if user
  - shapes.forEach(function () {
    p= user.name
  - })
if prompt
  a(onclick=() => confirm(prompt.trim()))
a(onclick=() => (user = undefined))
case shape.kind
  when "circle"
    - const twice = 2
    a(onclick=() => shape.radius * twice)
  default
    a(onclick=() => shape.side)
- if (!user) return
a(onclick=() => user.name)`),
  "Loops.pug": typed(`each tree in tree.children
  each tree, i in tree.children
    - var seen = i
    - if (seen) continue
    p= tree.children.length
else
  - var seen = "none"
  p= seen.trim()
each shape in shapes
  - if (shape.kind === "square") continue
  - var seen = [shape.radius]
  p= seen[0]
ul(data-each="{ note = size } in jobs"): li= note.trim() + $index.toFixed() + $array.length`),
  "Choices.pug": typed(
    `select(data-bind="size")
  option(value="") Any
  option(value="none" disabled) None
  option s
  each one in ["s", "l"]
    option= one
    option(value=one)
select(data-bind="city")
  option(value=null)
  option(value={ id: 1 })
select(multiple data-bind="sizes"): option(value=1)
input(type="checkbox" value=38 data-bind="sizes")
input(type="checkbox" value="on" data-bind="isOn")
input(type="radio" value=2 data-bind="id")
if !picked
  input(type="file" data-bind="picked")
select(data-bind="chosen"): option(value=shape)
if chosen
  p= chosen.kind`,
    "let isOn = false\nlet chosen: Shape | null = null",
  ),
  "ErrorPaths.pug": typed(`p= $errors.size + $errors["user.name"] + $errors[""] + $errors[id]
each job, i in jobs
  p= $errors[\`jobs.\${i}.note\`]
p= Object.values($errors).map((message) => message.trim()).join()`),
  "Names.pug": withSetup(
    `interface Attrs { title: string }
const $pugm = 1, pugm = 2, $view = 3, $item1 = 4`,
    'p= $pugm + pugm + $view\nul(data-each="[title]"): li= $item.trim() + $item1.toFixed()',
  ),
  "Plain.pug": "mixin row({ a, b }, ...rest)\n  p= a + b + rest\n+row({}, 1, 2)\n",
  "NoAttrs.pug": withSetup("const ids = () => $root.rows.map((row) => row.id)", "p= ids()"),
};
