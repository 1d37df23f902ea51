import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isPathTarget } from '../../../src/survey/target';
import { useAnswer } from '../frame/answer';
import type { ViewProps } from '../frame/view';
import type { Scene, Underlay } from './drawing';
import type { Place } from './track';
import { designWords } from '../words/design';
import { useSpeech } from '../words/speech';
import { drawLayer, lineNear, windowOf } from './design-layer';
import { stationText } from '../design/stations';

const NOWHERE = { easting: 0, northing: 0, reach: 0, metresPerPixel: 1 };

/** Null while there is nothing to ask for. */
const versionOf = ({ live: { heard } }: ViewProps): string | null =>
  heard?.field.objectCount ? `${heard.run} ${heard.field.revision}` : null;

function followedOf({ live }: ViewProps): string | undefined {
  const target = live.heard?.field.target ?? null;
  return isPathTarget(target) ? target.name : undefined;
}

/** Two opposite corners of all the lines and surfaces, or none. */
export function useExtent(view: ViewProps): Place[] {
  const extent = useAnswer(view.host, 'design-extent', {}, versionOf(view)).result?.extent;
  if (!extent) return [];
  return [
    { easting: extent.west, northing: extent.south },
    { easting: extent.east, northing: extent.north },
  ];
}

interface Lines {
  /** Changes whenever the drawing would. */
  draw: Underlay | undefined;
  /** Follows the line at a pixel, if there is one. */
  tap: (x: number, y: number) => void;
  isWhole: boolean;
}

export function useLines(view: ViewProps, scene: Scene | null): Lines {
  const say = useSpeech(designWords);
  const [followed, surface] = [followedOf(view), view.live.heard?.field.surface?.name];
  const version = scene && scene.width > 0 ? versionOf(view) : null;
  const { latest } = useAnswer(
    view.host,
    'design-sketch',
    { ...(scene ? windowOf(scene) : NOWHERE), followed },
    version,
  );
  const sketch = version === null ? undefined : latest;
  const draw = useMemo<Underlay | undefined>(
    () =>
      sketch &&
      ((pen, colour, now) =>
        drawLayer(pen, colour, now, {
          sketch,
          isChosen: ({ kind, name }) => name === (kind === 'surface' ? surface : followed),
          stationText: (station) => stationText(station, say, 0),
        })),
    [sketch, followed, surface, say],
  );
  const tap = (x: number, y: number): void => {
    const line = sketch && scene && lineNear(sketch, scene, x, y);
    // The line that is followed already keeps its interval and its offset.
    if (!line || line.kind === 'surface' || line.name === followed) return;
    void view.act('target', { target: { kind: line.kind, name: line.name } });
  };
  return { draw, tap, isWhole: sketch?.isWhole ?? true };
}

/** Names the line that is followed, so that a stray tap is seen. */
export function LinesNote(view: ViewProps & { isWhole: boolean }): JSX.Element {
  const say = useSpeech(designWords);
  const followed = followedOf(view);
  return (
    <>
      {!view.isWhole && <p class="not-whole note caution">{say.notAllDrawn}</p>}
      {followed !== undefined && (
        <button class="store primary" onClick={() => view.open('stake')}>
          <b>{followed}</b>
          <small>{say.following}</small>
        </button>
      )}
    </>
  );
}
