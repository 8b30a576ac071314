import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  let restarted = Promise.resolve();
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("smarty4j")) {
        const restart = (): Promise<void> => deactivate().then(() => start(context));
        restarted = restarted.then(restart, restart);
      }
    }),
  );
  await start(context);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) {
    await client.dispose();
  }
}

async function start(context: ExtensionContext): Promise<void> {
  const settings = workspace.getConfiguration("smarty4j");
  client = new LanguageClient(
    "smarty4j",
    "Smarty for Java",
    { command: settings.get("java", "java"), args: ["-jar", context.asAbsolutePath("dist/smarty4j.jar"), "lsp"] },
    {
      documentSelector: [{ scheme: "file", language: "smarty" }],
      initializationOptions: {
        templateDirs: settings.get<string[]>("templateDirs"),
        classpath: settings.get<string[]>("classpath"),
      },
    },
  );
  await client.start();
}
