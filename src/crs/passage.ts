import { Position } from '../geodesy/position';

/** A position on its way through a conversion, with what is known of its heights and of its worth. */
export class Passage extends Position {
  /** NaN if unknown, unlike `height`, which always holds something to shift with. */
  ellipsoidalHeight = NaN;
  seaHeight = NaN;
  /** The source's ellipsoidal height less the height above sea level, by the geoid. */
  separation = NaN;
  /** Whether `seaHeight` came from the geoid. */
  isFromGeoid = false;
  accuracy = NaN;
  warningBits = 0;
}
