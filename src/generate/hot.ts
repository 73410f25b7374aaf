export { defineComponent as defineHotComponent } from "./component.js";
