/** Where a host keeps a model's file. Notices carry it, so that the host can word the way out. */
export interface ModelPlace {
  /** The file that was found. */
  path?: string;
  /** The folders that are searched, in order. */
  folders?: string[];
  /** The one among them that the user named. */
  ownFolder?: string;
}

/** A model from the catalogue, or a geoid that the user has named by its file. */
export type ModelOrigin = 'published' | 'user';

/** Gives geoids and other models as bytes: from folders in Node, from storage or a server in a browser. */
export interface ModelSource {
  /** @param file Such as `fi_nls_fin2023n2000.tif`. Resolves to undefined if the host does not have it. */
  read(file: string, origin: ModelOrigin): Promise<Uint8Array | undefined>;
  locate?(file: string, origin: ModelOrigin): ModelPlace;
  /** Unpacks a zlib stream of at most `limit` bytes, where the host does that faster than JavaScript. */
  inflate?(packed: Uint8Array, limit: number): Promise<Uint8Array>;
}

export const NO_MODELS: ModelSource = { read: () => Promise.resolve(undefined) };
