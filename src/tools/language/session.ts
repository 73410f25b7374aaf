// The editor's open documents, and the one queue in which all work on them is done.
import { fileURLToPath, pathToFileURL } from "node:url";
import { setImmediate } from "node:timers/promises";
import { TextDocuments, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isTemplate } from "../../compiler/parse/extensions.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { faultOf } from "../../host/errors.js";
import { diagnosticsOf, shown } from "./diagnostics.js";
import type { File } from "./files.js";
import type { Project } from "./project.js";
import { Workspace } from "./workspace.js";

/** The pause in typing after which diagnostics are made. A completion that comes sooner goes first. */
const PAUSE_MS = 30;

export const pathOf = (uri: string): string | undefined =>
  uri.startsWith("file:") ? fileURLToPath(uri) : undefined;

export class Session {
  readonly workspace = new Workspace();
  private readonly documents = new TextDocuments(TextDocument);
  /** The open files as the editor spells them, the last edited last. */
  private readonly uris = new Map<string, string>();
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  /** Counts changes, so that a round of diagnostics can tell that it is out of date. */
  private round = 0;

  constructor(private readonly connection: Connection) {
    const { documents, workspace } = this;
    documents.onDidChangeContent(({ document }) => this.edit(document.uri, document.getText()));
    documents.onDidClose(({ document: { uri } }) => {
      this.edit(uri, undefined);
      if (isTemplate(uri)) void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    // An editor that watches no files tells of a change on the disk only by saving.
    documents.onDidSave(() => {
      if (workspace.files.refresh()) this.diagnoseSoon();
    });
    documents.listen(connection);
  }

  uriOf(file: string): string {
    return this.uris.get(file) ?? pathToFileURL(file).href;
  }

  /** An open template. Scripts are left to the editor's own TypeScript. */
  templateAt(uri: string): File | undefined {
    const file = pathOf(uri);
    return file && isTemplate(file) ? this.workspace.files.open.get(file) : undefined;
  }

  /** Runs `work` on an open template once earlier work is done, since loading a project has to wait. */
  withTemplate<Result>(
    uri: string,
    work: (project: Project, file: File) => Result,
  ): Promise<Result | null> {
    const result = this.queue.then(async () => {
      const before = this.templateAt(uri);
      if (before && this.workspace.files.refresh()) this.diagnoseSoon();
      const project = before && (await this.workspace.projectOf(before.path));
      const file = this.templateAt(uri);
      return project && file ? work(project, file) : null;
    });
    // The pause starts again after an answer, so that the next keystroke does not wait for a check.
    this.queue = result.catch(() => {}).then(() => this.timer?.refresh());
    return result;
  }

  private edit(uri: string, text: string | undefined): void {
    const file = pathOf(uri);
    if (!file) return;
    this.uris.delete(file);
    if (text !== undefined) this.uris.set(file, uri);
    this.workspace.files.edit(file, text);
    this.diagnoseSoon();
  }

  diagnoseSoon(): void {
    const round = ++this.round;
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      this.timer = undefined;
      for (const uri of [...this.uris.values()].reverse()) await this.diagnose(uri, round);
    }, PAUSE_MS);
  }

  private async diagnose(uri: string, round: number): Promise<void> {
    const found: Diagnostic[] = [];
    try {
      const steps = round === this.round && (await this.withTemplate(uri, diagnosticsOf));
      if (!steps) return;
      for (const step of steps) {
        found.push(...step);
        // Lets requests and edits in between two steps.
        await setImmediate();
        if (round !== this.round) return;
      }
    } catch (error) {
      found.push(faultOf(error, pathOf(uri) ?? uri));
    }
    const version = this.documents.get(uri)?.version;
    await this.connection.sendDiagnostics({ uri, version, diagnostics: shown(found) });
  }
}
