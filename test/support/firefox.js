import { findProgram } from "./programs.js";

export const executablePath = process.env.FIREFOX_BIN ?? findProgram("firefox-esr", "firefox");

/** Firefox looks for updates, portals and block lists unless it is told not to. */
export const QUIET_PREFS = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};
