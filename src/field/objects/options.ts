import type { TextOptions } from '../../formats/text/decoder';
import type { PathTarget, SurfaceChoice } from '../../survey/target';
import type { PointName } from '../requests';

export interface DesignFile extends TextOptions {
  bytes: Uint8Array;
}

/** An object of a file, or without a file one that the job holds. Without a name, the only one. */
export interface ObjectSource {
  /** Its lines and surfaces are imported, but not its points. */
  file?: DesignFile;
  name?: string;
}

export interface StartingObjects {
  /** A polyline or an alignment to follow, in place of `target`. `through` makes one of points. */
  follow?: ObjectSource & { through?: PointName[] } & Pick<PathTarget, 'interval' | 'offset' | 'corners'>;
  /** What to cut or fill against. */
  surface?: ObjectSource & Pick<SurfaceChoice, 'thickness'>;
}
