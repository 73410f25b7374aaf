import type { ElementAttrs } from "../hooks.js";
import { bindState, type Property } from "./property.js";

const EVENTS = {
  paused: ["onplay", "onpause", "onemptied"],
  currentTime: ["ontimeupdate"],
  volume: ["onvolumechange"],
  muted: ["onvolumechange"],
  playbackRate: ["onratechange"],
};

export type MediaProperty = keyof typeof EVENTS;

export function bindMedia(
  attrs: ElementAttrs,
  name: MediaProperty,
  ...target: unknown[]
): ElementAttrs {
  const media: Property<HTMLMediaElement> = {
    name,
    on: EVENTS[name],
    drifts: name === "currentTime",
    get: (dom) => dom[name],
    set(dom, value, report) {
      // A model that has no value yet takes the element's.
      if (value == null || Number.isNaN(value)) report();
      else if (name === "muted") dom.muted = !!value;
      else if (name !== "paused") {
        if (dom[name] !== Number(value)) dom[name] = Number(value);
        // A new source starts at the default rate.
        if (name === "playbackRate") dom.defaultPlaybackRate = dom.playbackRate;
      } else if (dom.paused === !!value) return;
      else if (value) dom.pause();
      // The browser may refuse to play, as before the user has touched the page.
      else Promise.resolve(dom.play()).catch(report);
    },
  };
  if (name === "muted") media.format = Boolean;
  return bindState(media, attrs, target);
}
