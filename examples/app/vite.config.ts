import pugm from "pugm/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [pugm()] });
