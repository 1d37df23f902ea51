import { archives } from './formats/archives.fi';
import { files } from './formats/files.fi';
import { models } from './formats/models.fi';
import { points } from './formats/points.fi';
import { tables } from './formats/tables.fi';

export const formatsFi = { ...archives, ...files, ...models, ...points, ...tables };
