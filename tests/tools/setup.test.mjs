import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/tools/shell.mjs";
import { FILES, machine } from "./machine.mjs";

const script = (text) => ["--input-type=module", "--eval", text];
const setUp = (...purposes) =>
  script(`import { setUp } from "./web/tools/setup.mjs"; import { main } from "./web/tools/shell.mjs";
    await main(() => setUp(...${JSON.stringify(purposes)}));`);
const BROWSERS_FOUND = script(`import { findChromium, findFirefox } from "./web/tools/requirements.mjs";
  console.log(findChromium()); console.log(findFirefox());`);
const BROWSER_TESTS = ["web/tools/test.mjs", "browser"];
const PREPARE = ["web/tools/prepare.mjs"];

const UPDATE = "apt-get update";
const INSTALL = "apt-get install -y --no-install-recommends";
const BROWSERS = ["chromium-headless-shell", "firefox-esr", "webkit2gtk-driver"];
const UBUNTU = {
  offers: Object.keys(FILES).filter((name) => !BROWSERS.includes(name)),
  files: { "usr/bin/snap": "", "usr/bin/firefox": 'exec /snap/bin/firefox "$@"' },
};

test("a complete machine needs nothing", () => {
  const result = machine({ user: "sudoer" }).node(setUp("build", "browser", "firefox", "webkit", "latex"));
  assert.deepEqual(result, { status: 0, output: "", calls: [] });
});

test("only what is missing and needed is installed, and only others than root use sudo", () => {
  const lacks = ["cmake", "doctest-dev", "chromium-headless-shell"];
  for (const [user, expected] of [
    ["root", [UPDATE, `${INSTALL} cmake doctest-dev`]],
    ["sudoer", ["sudo", UPDATE, "sudo", `${INSTALL} cmake doctest-dev`]],
  ]) {
    const { status, calls } = machine({ user, lacks }).node(setUp("build"));
    assert.deepEqual([status, calls], [0, expected]);
  }
});

test("without sudo, the user is given the commands", () => {
  const { status, output, calls } = machine({ user: "guest", lacks: ["cmake"] }).node(setUp("build"));
  assert.deepEqual([status, calls], [1, []]);
  assert.match(output, /CMake.*as root.*apt-get update.*install .*cmake/s);
});

test("a Linux without apt is told everything to install", () => {
  const elsewhere = machine({ offers: null, lacks: ["emscripten", "chromium-headless-shell"] });
  const { status, output } = elsewhere.node(setUp("build", "browser"));
  assert.equal(status, 1);
  assert.match(output, /Install Emscripten.*Install Chromium/s);
});

test("a Node unpacked into /usr is protected from the one that Emscripten brings", () => {
  const callsOn = (name, files) => machine({ lacks: [name], files }).node(setUp("build")).calls;
  const node = { "usr/bin/node": "" };
  assert.match(callsOn("emscripten", node)[1], /^dpkg-divert .* \/usr\/bin\/node$/);
  assert.deepEqual(callsOn("cmake", node), [UPDATE, `${INSTALL} cmake`]);
  const packaged = { ...node, "usr/bin/dpkg-query": "echo nodejs" };
  assert.deepEqual(callsOn("emscripten", packaged), [UPDATE, `${INSTALL} emscripten`]);
});

test("Ubuntu installs what it has, skips each browser test, and says so last", () => {
  const ubuntu = machine({ ...UBUNTU, user: "sudoer", lacks: ["cmake", ...BROWSERS] });
  const { status, output, calls } = ubuntu.node(BROWSER_TESTS);
  assert.deepEqual([status, calls], [0, ["sudo", UPDATE, "sudo", `${INSTALL} cmake`]]);
  assert.match(
    output,
    /Skipped: tests\/browser\/firefox\.test.*Skipped: tests\/browser\/released\.test.*Skipped: tests\/browser\/webkit\.test/s,
  );
  assert.match(
    output,
    /SKIPPED.*\nMissing: Chromium, Firefox, WebKitGTK's driver\.\n.*\n.*\n.*\n.*snaps.*\n$/,
  );
  assert.deepEqual(ubuntu.node(BROWSER_TESTS).calls, [], "sudo is not asked again in vain");
});

test("a refused sudo skips the browser's tests, and leaves the command", () => {
  const refusing = machine({
    user: "guest",
    lacks: BROWSERS,
    files: { "usr/bin/sudo": "exit 1", lists: "" },
  });
  const { status, output } = refusing.node(BROWSER_TESTS);
  assert.equal(status, 0);
  assert.match(
    output,
    /SKIPPED.*sudo .*apt-get install .* chromium-headless-shell firefox-esr webkit2gtk-driver\n$/s,
  );
});

test("in CI a missing browser or TeX fails", () => {
  for (const [part, name, expected] of [
    ["browser", "chromium-headless-shell", /^Missing: Chromium\./],
    ["browser", "firefox-esr", /^Missing: Firefox\./],
    ["browser", "xvfb", /^Missing: Xvfb\./],
    ["api", "texlive-pictures", /^Missing: TikZ\./],
  ]) {
    const lacking = machine({ offers: null, lacks: [name] });
    const { status, output } = lacking.node(["web/tools/test.mjs", part], { CI: "true" });
    assert.equal(status, 1);
    assert.match(output, expected);
  }
});

test("TeX's tests are skipped only where it is missing, and never in CI", () => {
  const ask = script('import { needsLatex } from "./tests/api/latex.mjs"; console.log(needsLatex.skip);');
  const lacking = machine({ lacks: ["texlive-latex-base"] });
  assert.equal(lacking.node(ask).output, "TeX is missing\n");
  assert.equal(lacking.node(ask, { CI: "true" }).output, "false\n");
  assert.equal(machine({}).node(ask).output, "false\n");
});

/** Runs .ci/run with a Node and an npm that only say how they were called. The `failing` command fails. */
function pretendCi(failing) {
  const echo = `echo "$* $CI"; test "$*" != "${failing}"`;
  const { folder } = machine({ files: { "mock/npm": echo, "mock/node": echo } });
  const env = { PATH: `${join(folder, "mock")}:${process.env.PATH}` };
  return spawnSync(".ci/run", { cwd: root, env, encoding: "utf8" });
}

test(".ci/run counts as CI without the variable", () => {
  const { status, stdout } = pretendCi("nothing");
  assert.equal(stdout, "web/tools/ci-setup.mjs true\ntest true\nrun floor true\nrun lint true\n");
  assert.equal(status, 0);
});

test(".ci/run fails if any of its commands does", () => {
  for (const command of ["web/tools/ci-setup.mjs", "test", "run floor", "run lint"])
    assert.equal(pretendCi(command).status, 1, command);
});

test("macOS finds browsers among its applications, unless others are chosen", () => {
  const chrome = "Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  const firefox = "Applications/Firefox.app/Contents/MacOS/firefox";
  const files = { [chrome]: "", [firefox]: "" };
  const mac = machine({ platform: "darwin", offers: null, lacks: BROWSERS, files });
  assert.equal(mac.node(BROWSERS_FOUND).output, `/${chrome}\n/${firefox}\n`);
  assert.equal(mac.node(BROWSERS_FOUND, { CHROMIUM: "/a/b", FIREFOX: "/c/d" }).output, "/a/b\n/c/d\n");
});

test("macOS is given Homebrew's commands", () => {
  const lacks = ["ninja-build", "libboost-dev", "firefox-esr", "texlive-latex-base", "texlive-pictures"];
  const mac = machine({ platform: "darwin", user: "sudoer", offers: null, lacks });
  const { status, output, calls } = mac.node(setUp("build", "firefox", "latex", "tidy"));
  assert.deepEqual([status, calls], [1, []]);
  assert.deepEqual(output.match(/(?<=^ {2}).*/gm), [
    "brew install ninja",
    "brew install boost",
    "brew install llvm",
    "brew install --cask firefox",
    "brew install texlive",
    'export PATH="$(brew --prefix llvm)/bin:$PATH"',
  ]);
});

test("macOS is told that it cannot have WebKitGTK", () => {
  const mac = machine({ platform: "darwin", offers: null, lacks: ["webkit2gtk-driver", "xvfb"] });
  assert.match(mac.node(setUp("webkit")).output, /\nOnly for Linux: WebKitGTK's driver, Xvfb\.\n$/);
});

test("Windows is told to use WSL", () => {
  const windows = machine({ platform: "win32", offers: null, lacks: Object.keys(FILES) });
  const { status, output } = windows.node(["web/tools/start.mjs"]);
  assert.equal(status, 1);
  assert.match(output, /^On Windows.*wsl --install.*\n$/);
});

test("npm's install and pack name what is missing, and install nothing", () => {
  for (const user of ["sudoer", "root"]) {
    const lacking = machine({ user, lacks: ["emscripten"] });
    for (const [variables, expected] of [
      [{ INIT_CWD: lacking.folder, npm_command: "install" }, 1],
      [{ INIT_CWD: root, npm_command: "pack" }, 1],
      [{ INIT_CWD: root, npm_command: "install" }, 0],
    ]) {
      const { status, output, calls } = lacking.node(PREPARE, variables);
      assert.deepEqual([status, calls], [expected, []]);
      assert.match(output, /^Missing: Emscripten\..*apt-get install .* emscripten\n$/s);
    }
  }
});
