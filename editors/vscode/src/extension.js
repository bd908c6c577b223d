// Starts `lint-units server`. All checking and fixing happens there.
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { findServer } = require("./find-server");

const LANGUAGES = [
  "markdown",
  "plaintext",
  "html",
  "xml",
  "latex",
  "tex",
  "asciidoc",
  "restructuredtext",
  "csv",
  "tsv",
];

let client;
let output;
let lastStart = Promise.resolve();

async function start() {
  const setting = vscode.workspace.getConfiguration("lint-units").get("path") ?? "";
  const folders = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  const command = findServer({ setting, folders, trusted: vscode.workspace.isTrusted });
  if (!command) {
    void explainMissing(setting);
    return;
  }
  output.info(`Starting ${command}`);
  const documentSelector = LANGUAGES.flatMap((language) => [
    { scheme: "file", language },
    { scheme: "untitled", language },
  ]);
  client = new LanguageClient(
    "lint-units",
    "lint-units",
    { command, args: ["server"] },
    { documentSelector, outputChannel: output },
  );
  await client.start();
}

async function stop() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}

/** Restarts queue up, so that two quick changes never leave two servers. */
function restart() {
  lastStart = lastStart
    .then(stop)
    .then(start)
    .catch((error) => output.error(String(error)));
  return lastStart;
}

async function explainMissing(setting) {
  const problem = setting
    ? "The lint-units.path setting does not name a program that can be run."
    : "The lint-units program was not found.";
  const restricted = vscode.workspace.isTrusted ? "" : " Programs inside a workspace are run only once you trust it.";
  const choice = await vscode.window.showWarningMessage(
    `${problem} Install it with "pipx install SOURCE", where SOURCE is the project's folder or git+URL ` +
      `(it is not on PyPI), or set lint-units.path.${restricted}`,
    "How to Install",
    "Set Path",
    "Try Again",
  );
  if (choice === "How to Install") {
    await vscode.commands.executeCommand("extension.open", "lint-units.lint-units");
  } else if (choice === "Set Path") {
    await vscode.commands.executeCommand("workbench.action.openSettings", "lint-units.path");
  } else if (choice === "Try Again") {
    await restart();
  }
}

function fixAll() {
  return vscode.commands.executeCommand("editor.action.sourceAction", {
    kind: "source.fixAll.lint-units",
    apply: "first",
  });
}

function activate(context) {
  output = vscode.window.createOutputChannel("lint-units", { log: true });
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("lint-units.fixAll", fixAll),
    vscode.commands.registerCommand("lint-units.restart", restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("lint-units.path") && restart()),
  );
  return restart();
}

module.exports = { activate, deactivate: () => lastStart.then(stop) };
