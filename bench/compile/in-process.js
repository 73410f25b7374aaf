import pug from "pug";
import pugVdom from "pug-vdom";
import { compile } from "pugm";
import virtualJade from "virtual-jade";
import { figure, interleaved, milliseconds, table } from "../measure.js";
import { templates } from "./templates.js";

const REPEATS = 10;

/** Each goes from text to a module's text, and reads the layout anew. */
const PEERS = {
  "pug.compileClient": ({ source, filename }) => pug.compileClient(source, { filename }),
  "pug-vdom": ({ source }) => new pugVdom.Compiler(pugVdom.pugTextToAst(source)).compile(),
  "virtual-jade": ({ source, filename }) => virtualJade(source, { filename }),
};

function accepts(peer, template) {
  try {
    return peer(template).length > 0;
  } catch {
    return false;
  }
}

export default async function () {
  const rows = [];
  for (const [name, peer] of Object.entries(PEERS)) {
    const accepted = templates.filter((template) => accepts(peer, template));
    const timed = (run) => () =>
      milliseconds(() => {
        for (let count = 0; count < REPEATS; count++) accepted.forEach(run);
      }) /
      (REPEATS * accepted.length);
    const ours = ({ source, filename }) => compile(source, { filename }).code;
    const times = await interleaved({ peer: timed(peer), pugm: timed(ours) }, 21, 15);
    const figures = [times.peer, times.pugm, times.pugm / times.peer].map(figure);
    rows.push([name, `${accepted.length} of ${templates.length}`, ...figures]);
  }
  const head = ["Peer", "Templates accepted", "Peer", "pugm", "Share of the time"];
  table("Compiling in one process, milliseconds for each template", head, rows);
}
