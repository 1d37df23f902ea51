import { findGrid } from '../crs/catalogue';

/** Whether two ids name one grid, as `ykj`, `kkj3` and `epsg:2393` do. An unknown id is only itself. */
export function isSameGrid(one: string, other: string): boolean {
  const definition = (id: string): string => {
    const { frame, projection } = findGrid(id);
    return JSON.stringify([frame.id, projection]);
  };
  try {
    return one === other || definition(one) === definition(other);
  } catch {
    return false;
  }
}
