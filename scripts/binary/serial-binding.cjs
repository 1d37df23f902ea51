// In a binary, in place of node-gyp-build, with which serialport finds its native code.
// The system loads such code only from a file, so the asset is written to one first.
const { createHash } = require('node:crypto');
const { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } = require('node:fs');
const { homedir, tmpdir } = require('node:os');
const { join } = require('node:path');
const { getAsset } = require('node:sea');

function load(path) {
  const addon = { exports: {} };
  process.dlopen(addon, path);
  return addon.exports;
}

/** Calls `use` with a copy in a new folder that only this user can write, and removes the folder. */
function withCopy(bytes, parent, use) {
  const folder = mkdtempSync(join(parent, 'gridfix-'));
  try {
    writeFileSync(join(folder, 'serial.node'), bytes);
    return use(join(folder, 'serial.node'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Windows cannot delete a loaded library, so all runs share one copy in the user's own temporary folder. */
function loadOnWindows(bytes) {
  const path = join(
    tmpdir(),
    `gridfix-serial-${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.node`,
  );
  const isWhole = () => existsSync(path) && readFileSync(path).equals(bytes);
  try {
    if (!isWhole()) withCopy(bytes, tmpdir(), (copy) => renameSync(copy, path));
  } catch (error) {
    // Another run may have put it there, and loaded it, first.
    if (!isWhole()) throw error;
  }
  return load(path);
}

module.exports = () => {
  const bytes = Buffer.from(getAsset('serial.node'));
  if (process.platform === 'win32') return loadOnWindows(bytes);
  try {
    return withCopy(bytes, tmpdir(), load);
  } catch {
    // The temporary folder may be read-only, or mounted without the right to execute.
    return withCopy(bytes, homedir(), load);
  }
};
