// @vitest-environment jsdom
import m from "mithril";
import { describe, expect, test } from "vitest";
import { renderToString } from "../src/server/index.ts";
import { show } from "./support/dom.js";
import { load } from "./support/load.js";

const MARKUP = `"'></textarea></script></title><img src=x onerror=alert(1)>`;
const VALUES = [
  MARKUP,
  [MARKUP],
  "x' onclick='alert(1)",
  "x onclick=alert(1) y",
  "img src=x onerror=alert(1) ",
  " onclick",
  "lick",
  "--><img src=x>",
  "/script ><img src=x>",
  "<!--<script>",
  JSON.parse(JSON.stringify(m.trust(MARKUP))),
  [{ tag: "img", attrs: {}, children: [], domSize: null, text: null }],
  {
    innerHTML: MARKUP,
    outerHTML: MARKUP,
    onclick: "alert(1)",
    ONERROR: "alert(1)",
    Onload: "alert(1)",
    [MARKUP]: 1,
    tag: "img",
  },
  JSON.parse(`{ "__proto__": { "innerHTML": "<img>", "polluted": true }, "constructor": "a" }`),
];

const TEMPLATES = [
  "p= v",
  "p a #{v}",
  "p= [m('b'), v]",
  "p <b title='#{v}'>#{v}</b>",
  "p(title=v class=v style=v onclick=v Onclick2=v)",
  "- let a = 'x'\n- a = v\np(onclick=a)",
  "- if (!v) var v = 'x'\np(onclick=v)",
  "mixin a\n  - const v = 'x'\n+a\np(onclick=v)",
  "p&attributes(v)",
  "svg&attributes(v)",
  "my-box&attributes(v)",
  "#{'p'}&attributes(v)",
  "mixin a\n  p&attributes(attributes)\n+a(onclick=v)&attributes(v)",
  "mixin a\n  p!= typeof attributes.title === 'string' && attributes.title\n+a(title=v)",
  "textarea= v\ntitle= v\npre= v",
  "template: p= v",
  "script(type='x')\n  p(onclick=v title=v)= v",
  "each one in [v]\n  p(key=one)= one",
  "p(data-value='v')\np(data-bind='v')\ninput(data-bind='v')\ntextarea(data-value='v')",
  "p(data-attr='{ title: v, onclick: v }' data-attr-enable='{ lang: v }' data-style='{ top: v }')",
  "p(data-attr='v')",
  "p(data-class-enable='{ a: v }' data-visible='v' data-display='v' data-enable='v' data-select='v')",
  "ul(data-each='[v]' data-key='$item'): li(data-value='$item')",
  "p(contenteditable data-bind='v')",
];

// Lines whose values must stay in their place, alone and in each kind of string.
const LINES = [
  "| #{v} <b title='#{v}' lang=\"#{v}\" dir=#{v} id=a#{v}>#{v}</b>",
  "| <b title='!{v}' lang=!{v}></b>",
  "| <b #{v}></b><b #{v}='#{v}' data-#{v}=1 onc#{v}='a'></b>",
  "| <h#{v}>a</h#{v}>",
  "| 1 <#{v} 2 <!-- #{v} !{v} --> <?x #{v}>",
  "| <script type='x'>a <#{v} </#{v}> !{v}</script><style type='x'>#{v} !{v}</style>",
  "| <textarea>#{v} !{v}</textarea><title>!{v}</title>",
  "script(type='x')!= v\nstyle(type='x')!= '<' + v\ntextarea!= v\nscript(type='x'): p(title!=v)",
  "p(title=v lang!=v class=v style=v)&attributes(v)= v",
  "| <b title='\nif v\n  = v\n| ' lang=\neach one in [v]\n  = one\n| ></b>",
  "+tag(title=v class=v style=v)&attributes(Object(v) === v ? v : {})= v",
  "| <b title='\n+say(v)\n| '></b>",
];
const MIXINS = `
mixin say(text)
  = text
mixin tag
  != '<b'
  each value, key in attributes
    != ' '
    = key
    != '="' + value + '"'
  != '>'
  block
  != '</b>'
mixin start
  | <div>
mixin end
  | </div>
`;
const SURROUNDINGS = [
  (line) => line,
  (line) => `if true\n  | <div>\n${line}\nif true\n  | </div>`,
  (line) => `+start\n${line}\n+end`,
];
const STRINGS = LINES.flatMap((line) => SURROUNDINGS.map((surround) => surround(line)));

function expectHarmless(root) {
  const contents = [...root.querySelectorAll("template")].map(({ content }) => content);
  for (const element of [root, ...contents].flatMap((one) => [...one.querySelectorAll("*")])) {
    expect(element.localName).not.toBe("img");
    expect(element.getAttributeNames().filter((name) => /^on/i.test(name))).toEqual([]);
  }
  expect({}.polluted).toBeUndefined();
}

describe.each([...TEMPLATES, ...STRINGS])("%j", (source) => {
  const isString = STRINGS.includes(source);
  const whole = isString ? `${MIXINS}${source}\nhr` : source;
  const [View, ForServer] = [load(whole), load(whole, { server: true })];
  test("in the browser and on the server, with and without `server`", async () => {
    for (const v of VALUES) {
      const { root } = show(View, { $model: { v } });
      const page = document.createElement("div");
      const html = await renderToString(ForServer, { $model: { v } });
      expect(html).toBe(await renderToString(View, { $model: { v } }));
      page.innerHTML = html;
      for (const result of [root, page]) {
        expectHarmless(result);
        // Nothing was left open that would swallow the rest of the page.
        if (isString) expect(result.lastChild.nodeName).toBe("HR");
      }
    }
  });
});

test.each(["<", "[", "div[onclick=alert(1)]", "", null])("a dynamic tag refuses %j", (tag) => {
  const View = load("#{name} text");
  expect(() => View.view({ attrs: { name: tag } })).toThrow("neither a tag name nor a component");
});
