import * as esbuild from "esbuild";
import { dest, series, src, watch } from "gulp";
import pugm from "pugm/gulp";

const SITE = "out/site";

function views() {
  return src(["views/*.pug", "../shared/*.pug"])
    .pipe(pugm({ outDir: "out/views", css: "external" }))
    .pipe(dest("out/views"));
}

function page() {
  return src("index.html").pipe(dest(SITE));
}

function bundle() {
  return esbuild.build({ entryPoints: ["main.js"], outdir: SITE, bundle: true, minify: true });
}

export const build = series(views, page, bundle);

async function serve() {
  const server = await esbuild.context({});
  const host = "127.0.0.1";
  const { port } = await server.serve({
    servedir: SITE,
    host,
    port: Number(process.env.PORT ?? 8000),
  });
  watch(["views/**", "../shared/**", "index.html", "main.js"], build);
  console.log(`Open http://${host}:${port}/`);
}

export default series(build, serve);
