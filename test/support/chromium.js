import { chromium } from "playwright-core";
import { findProgram } from "./programs.js";

export const executablePath =
  process.env.CHROME_BIN ??
  findProgram("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome");

export const QUIET_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const launch = (...extraArgs) =>
  chromium.launch({ executablePath, args: [...QUIET_ARGS, ...extraArgs] });
