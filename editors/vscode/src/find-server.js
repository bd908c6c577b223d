// Where the lint-units program is. Nothing here needs VS Code, so plain Node can test it.
"use strict";

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The places to look, best first. A setting that is given is the only choice, so a typo is noticed. */
function candidates({ setting, folders, trusted, env, platform, home }) {
  const windows = platform === "win32";
  const paths = windows ? path.win32 : path.posix;
  const program = (name) => (windows && !name.toLowerCase().endsWith(".exe") ? `${name}.exe` : name);
  const workspace = trusted ? folders : [];
  // A relative PATH entry would mean the workspace, trusted or not.
  const searchPath = (env.PATH ?? "")
    .split(paths.delimiter)
    .map(unquote)
    .filter((folder) => paths.isAbsolute(folder));
  const inEach = (parents, ...names) => parents.map((parent) => paths.join(parent, ...names));

  const given = unquote(setting.trim());
  if (!given) {
    const name = program("lint-units");
    return [...inEach(searchPath, name), ...inEach(workspace, ".venv", windows ? "Scripts" : "bin", name)];
  }
  const file = program(given)
    .replace(/^~(?=[\\/])/, () => home)
    .replace(/^\$\{workspaceFolder\}/, ".");
  if (paths.isAbsolute(file)) {
    return [paths.normalize(file)];
  }
  return inEach(paths.basename(file) === file ? searchPath : workspace, file);
}

/** Windows' "Copy as path" adds quotation marks. */
function unquote(text) {
  return text.replace(/^"(.*)"$/, "$1");
}

/** The program's full path, or undefined. */
function findServer({ setting, folders, trusted }, env = process.env) {
  return candidates({ setting, folders, trusted, env, platform: process.platform, home: os.homedir() }).find(isProgram);
}

module.exports = { candidates, findServer };
