// The command's bundle leaves this file out, and with it the whole language server.
export { startServer } from "../language/index.js";
