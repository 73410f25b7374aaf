import pugm from "pugm/vite";
import { defineConfig, type Plugin } from "vite";
import { api } from "./server/api.ts";

/** The API shares Vite's port, so that one command runs both. */
const serveApi: Plugin = {
  name: "api",
  configureServer: ({ middlewares }) => void middlewares.use("/api", api),
  configurePreviewServer: ({ middlewares }) => void middlewares.use("/api", api),
};

export default defineConfig({ plugins: [pugm(), serveApi] });
