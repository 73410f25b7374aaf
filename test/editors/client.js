// A client for the real `pugm lsp` process. In the texts that it is given, `‸` marks the cursor.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";

const COMMAND = path.join(import.meta.dirname, "../../bin/pugm.js");

const documentOf = (text) => TextDocument.create("", "", 0, text);

export const edited = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);

export class Client {
  /** The text of each open file, by its name in the folder. */
  texts = new Map();
  #version = 0;
  #waiting = new Set();

  static async start(folder) {
    const client = new Client(folder);
    const rootUri = pathToFileURL(folder).href;
    await client.request("initialize", { processId: process.pid, rootUri, capabilities: {} });
    await client.connection.sendNotification("initialized", {});
    return client;
  }

  constructor(folder) {
    this.folder = folder;
    this.process = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.exit = new Promise((resolve) => this.process.on("exit", resolve));
    this.connection = createProtocolConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => {
      for (const hear of this.#waiting) hear(params);
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  /** Gives the exit status. */
  async stop() {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return this.exit;
  }

  request = (method, params) => this.connection.sendRequest(method, params);
  uriOf = (name) => pathToFileURL(path.join(this.folder, name)).href;
  nameOf = (uri) => path.relative(this.folder, fileURLToPath(uri)).replaceAll(path.sep, "/");
  textOf = (name) => this.texts.get(name) ?? fs.readFileSync(path.join(this.folder, name), "utf8");

  /** Opens or changes a file without saving it, and gives the parameters of a request at its cursor. */
  type(name, marked = this.textOf(name)) {
    const text = marked.replace("‸", "");
    const [uri, version] = [this.uriOf(name), ++this.#version];
    const [method, params] = this.texts.has(name)
      ? ["didChange", { textDocument: { uri, version }, contentChanges: [{ text }] }]
      : [
          "didOpen",
          {
            textDocument: {
              uri,
              version,
              text,
              languageId: name.endsWith(".ts") ? "typescript" : "jade",
            },
          },
        ];
    this.connection.sendNotification(`textDocument/${method}`, params);
    this.texts.set(name, text);
    return { textDocument: { uri }, position: documentOf(text).positionAt(marked.indexOf("‸")) };
  }

  closeAll() {
    for (const name of this.texts.keys()) {
      this.connection.sendNotification("textDocument/didClose", {
        textDocument: { uri: this.uriOf(name) },
      });
    }
    this.texts.clear();
  }

  ask = (method, name, marked, more) =>
    this.request(`textDocument/${method}`, { ...this.type(name, marked), ...more });

  /** The next diagnostics of an open file, for its text as it is or a later one. */
  nextDiagnostics(name, since = 0) {
    return new Promise((resolve) => {
      const hear = ({ uri, version, diagnostics }) => {
        if (uri !== this.uriOf(name) || !(version >= since)) return;
        this.#waiting.delete(hear);
        resolve(diagnostics);
      };
      this.#waiting.add(hear);
    });
  }

  diagnose(name, text) {
    this.type(name, text);
    return this.nextDiagnostics(name, this.#version);
  }

  /** A location as `file:line text`. */
  show = ({ uri, range }) => {
    const name = this.nameOf(uri);
    return `${name}:${range.start.line + 1} ${documentOf(this.textOf(name)).getText(range)}`.trim();
  };

  /** The files that a workspace edit changes, with their new texts. */
  applied = ({ changes }) =>
    Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [
        this.nameOf(uri),
        edited(this.textOf(this.nameOf(uri)), edits),
      ]),
    );
}
