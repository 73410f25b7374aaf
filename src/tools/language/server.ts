// The protocol: what the server offers, and which part answers each request.
import { Console } from "node:console";
import * as lsp from "vscode-languageserver/node.js";
import type { Span } from "../../diagnostics/span.js";
import { statOf } from "../../host/paths.js";
import { complete, detailsOf, TRIGGER_CHARACTERS } from "./completion/index.js";
import { fixesFor } from "./fixes.js";
import { format } from "./formatting.js";
import { hover } from "./hover.js";
import { definitions, references } from "./navigation.js";
import { folds, outline } from "./outline.js";
import { editOf, offsetOf, rangeOf, type Cursor } from "./positions.js";
import { Refusal, rename, renameTarget } from "./rename/index.js";
import { pathOf, Session } from "./session.js";
import { signatureHelp } from "./signature.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS, resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const WATCHED = "**/*.{pug,jade,ts,tsx,mts,cts,js,jsx,mjs,cjs,json}";

function followWorkspace(connection: lsp.Connection, session: Session, version: string): void {
  const { workspace } = session;
  const pathsOf = (folders: { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => pathOf(uri) ?? []);
  let client: lsp.ClientCapabilities["workspace"];
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    client = capabilities.workspace;
    workspace.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    // Templates with no tsconfig are then checked as `pugm check` would check them in that folder.
    const [first] = workspace.folders;
    if (first && statOf(first)?.isDirectory()) process.chdir(first);
    return { capabilities: CAPABILITIES, serverInfo: { name: "pugm", version } };
  });
  connection.onInitialized(() => {
    if (client?.didChangeWatchedFiles?.dynamicRegistration) {
      const { type } = lsp.DidChangeWatchedFilesNotification;
      void connection.client.register(type, { watchers: [{ globPattern: WATCHED }] });
    }
    if (!client?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = workspace.folders.filter((folder) => !pathsOf(removed).includes(folder));
      workspace.folders = [...kept, ...pathsOf(added)];
      workspace.invalidate();
    });
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    // A tsconfig may extend any JSON file.
    const isLayout = ({ type, uri }: lsp.FileEvent): boolean =>
      type !== lsp.FileChangeType.Changed || uri.endsWith(".json");
    if (changes.some(isLayout)) workspace.invalidate();
    session.diagnoseSoon();
  });
}

function answerRequests(connection: lsp.Connection, session: Session): void {
  const { workspace } = session;
  const at = <Result>(
    { textDocument, position }: lsp.TextDocumentPositionParams,
    work: (cursor: Cursor) => Result,
  ): Promise<Result | null> =>
    session
      .withTemplate(textDocument.uri, (project, file) =>
        work({ project, file, offset: offsetOf(file, position) }),
      )
      .catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
      });
  const uriOf = (span: Span): string => session.uriOf(span.file.path ?? "");
  const locationOf = (span: Span): lsp.Location => ({ uri: uriOf(span), range: rangeOf(span) });

  let lastCompletion: lsp.CompletionParams | undefined;
  connection.onCompletion((params) => at((lastCompletion = params), complete));
  connection.onCompletionResolve(async (item) => {
    const details =
      item.data &&
      lastCompletion &&
      (await at(lastCompletion, (cursor) => detailsOf(cursor, item.data)));
    return { ...item, ...details };
  });
  connection.onHover((params) => at(params, hover));
  connection.onSignatureHelp((params) => at(params, signatureHelp));
  connection.onDefinition((params) => at(params, (cursor) => definitions(cursor).map(locationOf)));
  // These two must know of every file, also one that no watcher has told of.
  connection.onReferences((params) => {
    workspace.invalidate();
    return at(params, (cursor) =>
      references(cursor, params.context.includeDeclaration).map(locationOf),
    );
  });
  connection.onRenameRequest((params) => {
    workspace.invalidate();
    return at(params, (cursor) => {
      const changes: Record<string, lsp.TextEdit[]> = {};
      for (const { span, text } of rename(cursor, workspace.projects, params.newName)) {
        (changes[uriOf(span)] ??= []).push(editOf(span, text));
      }
      return { changes };
    });
  });
  connection.onPrepareRename((params) => at(params, (cursor) => rangeOf(renameTarget(cursor))));
  connection.onCodeAction(({ textDocument: { uri }, context }) => {
    const own = context.diagnostics.filter(({ source }) => source === "pugm");
    if (own.length === 0) return [];
    return session.withTemplate(uri, (project, file) =>
      own.flatMap((diagnostic) =>
        fixesFor(project, file, diagnostic).map(({ title, edit }) => ({
          title,
          kind: lsp.CodeActionKind.QuickFix,
          diagnostics: [diagnostic],
          edit: { changes: { [uri]: [edit] } },
        })),
      ),
    );
  });
  connection.onDocumentSymbol(({ textDocument }) => {
    const file = session.templateAt(textDocument.uri);
    return file ? outline(file) : null;
  });
  connection.onDocumentFormatting(({ textDocument, options }) => {
    const file = session.templateAt(textDocument.uri);
    return file ? format(file, options) : null;
  });
  connection.onFoldingRanges(({ textDocument }) => {
    const file = session.templateAt(textDocument.uri);
    return file ? folds(file) : null;
  });
}

/** Serves on stdin and stdout. The process ends when the editor says so, or goes away. */
export function listen(version: string): void {
  // A config or a filter that logs would otherwise write into the protocol.
  globalThis.console = new Console(process.stderr);
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const session = new Session(connection);
  followWorkspace(connection, session, version);
  answerRequests(connection, session);
  connection.listen();
}
