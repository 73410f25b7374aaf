// Starts `pugm lsp`, which does all the work.
import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";
import { findCommand } from "./command.js";

let client: LanguageClient | undefined;

async function start(context: vscode.ExtensionContext, log: vscode.OutputChannel): Promise<void> {
  const open = vscode.workspace.textDocuments.filter(({ languageId }) => languageId === "jade");
  const folders = vscode.workspace.workspaceFolders ?? [];
  const module = findCommand([
    ...open.map(({ uri }) => vscode.Uri.joinPath(uri, "..").fsPath),
    ...folders.map(({ uri }) => uri.fsPath),
    context.extensionPath,
  ]);
  log.appendLine(`Running ${module}`);
  // The client adds `--stdio`, and runs the command with VS Code's own Node.
  const server = { module, args: ["lsp"], transport: TransportKind.stdio };
  client = new LanguageClient("pugm", server, {
    documentSelector: ["jade", "typescript", "javascript"].map((language) => ({
      language,
      scheme: "file",
    })),
    outputChannel: log,
  });
  await client.start();
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("pugm");
  const restart = vscode.commands.registerCommand("pugm.restart", async () => {
    await deactivate();
    await start(context, log);
  });
  context.subscriptions.push(log, restart);
  await start(context, log);
}

export async function deactivate(): Promise<void> {
  if (client?.needsStop()) await client.stop();
}
