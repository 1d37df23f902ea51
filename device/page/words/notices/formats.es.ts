import { archives } from './formats/archives.es';
import { files } from './formats/files.es';
import { models } from './formats/models.es';
import { points } from './formats/points.es';
import { tables } from './formats/tables.es';

export const formatsEs = { ...archives, ...files, ...models, ...points, ...tables };
