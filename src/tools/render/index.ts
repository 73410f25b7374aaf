export { loadData, STDIN } from "./data.js";
export { print, type Format } from "./formats.js";
export { drawTemplate } from "./page.js";
