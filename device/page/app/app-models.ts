import { browserModels } from '../../browser/models';

/** Beside the app's own files. It is there if `gridfix serve` is the host, or if the host's owner has filled it. */
const OWN_FOLDER = 'models/';

export const appModels = browserModels(OWN_FOLDER);
