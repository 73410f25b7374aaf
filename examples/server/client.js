import m from "mithril";
import { hydrate } from "pugm/runtime";
import Booking from "./Booking.pug";

// The first draw gets the attrs that the server drew with.
const attrs = JSON.parse(document.getElementById("attrs").textContent);
hydrate(document.querySelector("main"), { view: () => m(Booking, { ...attrs }) });
