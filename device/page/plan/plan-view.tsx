import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon, IconButton, useSize } from '../parts/controls';
import { useGestures } from './gestures';
import { useSpeech } from '../words/speech';
import { planWords } from '../words/plan';
import { roundLength, roundUp } from '../words/numbers';
import { type Camera, drawMarks, drawPoints, type Marks, pointNear, type Scene, showingAll } from './drawing';
import { placeOf, type Place, type Track } from './track';
import type { ViewProps } from '../frame/view';
import { LinesNote, useExtent, useLines } from './design-lines';
import { isOnSurfaceAlone } from '../design/readings';

const FIRST_METRES_PER_PIXEL = 0.15;
const ZOOM_RANGE = [0.001, 10_000];
const SCALE_BAR_PIXELS = 50;

/** Where the plan was looking, kept while another view is open. */
export interface PlanMemory {
  track: Track;
  camera: Camera | null;
  following: boolean;
}

/** The plan keeps still, and its points are not drawn again, until the walker nears its edge. */
function nearsEdge(here: Place, { easting, northing, metresPerPixel, width, height }: Scene): boolean {
  const reach = 0.3 * metresPerPixel;
  return (
    Math.abs(here.easting - easting) > reach * width || Math.abs(here.northing - northing) > reach * height
  );
}

function guidanceMarks({ live, points }: ViewProps): Pick<Marks, 'here' | 'target' | 'line'> {
  const { stake, heard } = live;
  const here = placeOf(live.fix);
  const aim = heard?.field.target;
  return {
    here,
    target:
      here && stake && !isOnSurfaceAlone(live)
        ? { easting: here.easting + stake.deltaEast, northing: here.northing + stake.deltaNorth }
        : null,
    line: aim?.kind === 'line' ? [aim.from, aim.to].flatMap((id) => points.find(id) ?? []) : [],
  };
}

export function PlanView(props: ViewProps & { memory: PlanMemory }): JSX.Element {
  const { points, memory, act, open } = props;
  const say = useSpeech(planWords);
  const [below, above] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const { width, height } = useSize(above);
  const [pickedId, setPickedId] = useState<string>();
  const [, redraw] = useState({});
  const marks = guidanceMarks(props);
  const picked = pickedId === undefined ? null : (points.find(pickedId) ?? null);

  const { here } = marks;
  const corners = useExtent(props);
  memory.camera ??= here
    ? { ...here, metresPerPixel: FIRST_METRES_PER_PIXEL }
    : showingAll(points, width, height, corners);
  if (memory.camera && memory.following && here && nearsEdge(here, { ...memory.camera, width, height })) {
    memory.camera = { ...memory.camera, ...here };
  }
  const { camera } = memory;
  const scene = camera && { ...camera, width, height };
  const lines = useLines(props, scene);

  useLayoutEffect(() => {
    if (scene && below.current) drawPoints(below.current, scene, points, lines.draw);
  }, [camera, width, height, points, lines.draw]);
  useLayoutEffect(() => {
    if (scene && above.current) drawMarks(above.current, scene, { ...marks, picked, track: memory.track });
  });

  const look = (change: (now: Camera) => Partial<Camera> | null, following = memory.following): void => {
    if (memory.camera) memory.camera = { ...memory.camera, ...change(memory.camera) };
    memory.following = following;
    redraw({});
  };
  const zoom = (factor: number): void =>
    look((now) => ({
      metresPerPixel: Math.min(Math.max(now.metresPerPixel * factor, ZOOM_RANGE[0]), ZOOM_RANGE[1]),
    }));
  const gestures = useGestures({
    zoom,
    drag: (right, down) =>
      look(
        ({ easting, northing, metresPerPixel }) => ({
          easting: easting - right * metresPerPixel,
          northing: northing + down * metresPerPixel,
        }),
        false,
      ),
    tap(x, y) {
      const index = (scene && pointNear(points, scene, x, y)) ?? -1;
      setPickedId(points.design.id[index]);
      // A tap that only lets go of a picked point follows no line.
      if (index < 0 && !picked) lines.tap(x, y);
    },
  });
  const stakeOut = (id: string): void => {
    void act('target', { target: { kind: 'point', id } }).then((done) => done && open('stake'));
  };
  const bar = camera && roundUp(SCALE_BAR_PIXELS * camera.metresPerPixel);

  return (
    <main class="plan">
      <canvas ref={below} />
      <canvas ref={above} role="img" aria-label={say.tabs.plan} {...gestures} />
      <div class="plan-tools">
        <IconButton icon="plus" label={say.zoomIn} onClick={() => zoom(1 / 2)} />
        <IconButton icon="minus" label={say.zoomOut} onClick={() => zoom(2)} />
        <IconButton
          icon="all"
          label={say.showAll}
          onClick={() => look(() => showingAll(points, width, height, corners), false)}
        />
        <IconButton
          icon="position"
          label={say.followMe}
          pressed={memory.following}
          onClick={() => look(() => here, true)}
        />
      </div>
      <p class="north">
        <Icon name="up" />N
      </p>
      {camera && bar && (
        <p class="scale-bar" style={{ width: `${bar / camera.metresPerPixel}px` }}>
          {roundLength(bar)}
        </p>
      )}
      {!picked && <LinesNote {...props} isWhole={lines.isWhole} />}
      {picked && (
        <button class="store primary" onClick={() => stakeOut(picked.id)}>
          <b>
            {say.stakeOut} {picked.id}
          </b>
          <small>{picked.code}</small>
        </button>
      )}
    </main>
  );
}
