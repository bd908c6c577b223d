"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { candidates, findServer } = require("../src/find-server");

const linux = {
  setting: "",
  folders: ["/manual"],
  trusted: true,
  env: { PATH: "/usr/bin::.:bin" },
  platform: "linux",
  home: "/home/drafter",
};
const windows = { ...linux, folders: ["D:\\AIP"], env: { PATH: '"C:\\My Tools";.' }, platform: "win32" };

test("PATH comes before the workspace's .venv", () => {
  assert.deepEqual(candidates(linux), ["/usr/bin/lint-units", "/manual/.venv/bin/lint-units"]);
  assert.deepEqual(candidates(windows), ["C:\\My Tools\\lint-units.exe", "D:\\AIP\\.venv\\Scripts\\lint-units.exe"]);
});

test("nothing is taken from a workspace that is not trusted", () => {
  assert.deepEqual(candidates({ ...linux, trusted: false }), ["/usr/bin/lint-units"]);
  assert.deepEqual(candidates({ ...linux, trusted: false, setting: "tools/lint-units" }), []);
  assert.deepEqual(candidates({ ...linux, trusted: false, setting: "${workspaceFolder}/lint-units" }), []);
});

test("a setting is the only choice", () => {
  for (const [system, setting, expected] of [
    [linux, "/opt/lint-units", "/opt/lint-units"],
    [linux, "~/bin/lint-units", "/home/drafter/bin/lint-units"],
    [linux, "lint-units-next", "/usr/bin/lint-units-next"],
    [linux, "tools/lint-units", "/manual/tools/lint-units"],
    [linux, "${workspaceFolder}/lint-units", "/manual/lint-units"],
    [windows, '"C:\\My Tools\\lint-units.EXE"', "C:\\My Tools\\lint-units.EXE"],
    [windows, "env/Scripts/lint-units", "D:\\AIP\\env\\Scripts\\lint-units.exe"],
  ]) {
    assert.deepEqual(candidates({ ...system, setting }), [expected]);
  }
});

test("only a file that exists is found", (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lint-units-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const find = () => findServer({ setting: "", folders: [], trusted: true }, { PATH: folder });
  const program = path.join(folder, process.platform === "win32" ? "lint-units.exe" : "lint-units");
  assert.equal(find(), undefined);
  fs.mkdirSync(program);
  assert.equal(find(), undefined);
  fs.rmdirSync(program);
  fs.writeFileSync(program, "", { mode: 0o755 });
  assert.equal(find(), program);
});
