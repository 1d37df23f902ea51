import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';

/** Where this user's models are kept. XDG_DATA_HOME wins on every system, but only as an absolute path. */
export function userDataFolder(platform = process.platform, env = process.env): string {
  const { XDG_DATA_HOME = '', LOCALAPPDATA } = env;
  if (isAbsolute(XDG_DATA_HOME)) return join(XDG_DATA_HOME, 'gridfix');
  if (platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'gridfix');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'gridfix');
  return join(homedir(), '.local', 'share', 'gridfix');
}

/** In the order of search. */
export function dataFolders(dataDir: string | undefined): string[] {
  const folders = [dataDir ?? '', ...(process.env.PROJ_DATA ?? '').split(delimiter), userDataFolder()];
  return [...new Set(folders.filter((folder) => folder !== ''))];
}

export function findDataFile(file: string, dataDir: string | undefined): string | undefined {
  return dataFolders(dataDir)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path));
}
