// What the coordinates rest on: the set-up, its changes, the checks and the calibration.

import { describeSystem } from '../../crs/describe';
import { findEnds } from '../../crs/ends';
import { nationalGeoid } from '../../crs/heights';
import type { JobState } from '../job-state';
import type { Setup } from '../setup';
import { shortValueOf } from '../setup-differences';
import { type Content, facts, fault, type Markup, markup, section, table } from './markup';
import type { Voice } from './voice';

function gridOf(crs: string): string {
  const { id, epsg } = describeSystem(findEnds(crs, crs)[0]);
  return epsg.length > 0 ? `${id} (EPSG:${epsg[0]})` : id;
}

function heightsOf(setup: Setup, say: Voice): string {
  const name = shortValueOf(setup, 'geoid');
  const system = name && nationalGeoid({ name })?.heights.toUpperCase();
  return name === null ? say.receiverGeoid : system ? `${system}, ${name}` : name;
}

/** Each part by its name; null where it has its default, or is not set. */
function partsOf(setup: Setup, say: Voice): [string, string | null][] {
  const { gate, maxSpread, verticalTolerance } = setup;
  const pair = (horizontal: number, vertical: number): string =>
    `${say.number(horizontal)} / ${say.metres(vertical)}`;
  return [
    [say.grid, gridOf(setup.crs)],
    [say.receiverFrame, setup.receiverFrame === 'auto' ? say.assumed : setup.receiverFrame],
    [say.shift, shortValueOf(setup, 'shift')],
    [say.epoch, shortValueOf(setup, 'epoch')],
    [say.velocity, shortValueOf(setup, 'velocity')],
    [say.heights, heightsOf(setup, say)],
    [say.calibration, shortValueOf(setup, 'site')],
    [say.pole, say.metres(setup.antennaHeight)],
    [say.tolerance, say.metres(setup.tolerance)],
    [say.verticalTolerance, verticalTolerance === null ? null : say.metres(verticalTolerance)],
    [say.leastQuality, say.qualities[gate.quality]],
    [say.mostSigma, pair(gate.sigmaHorizontal, gate.sigmaVertical)],
    [say.mostAge, `${gate.correctionAge} s`],
    [say.mostSpread, pair(maxSpread.horizontal, maxSpread.vertical)],
    [say.epochs, String(setup.epochs)],
  ];
}

/** The parts of `setup` that are not those of `other`. */
function differences(
  setup: Setup,
  other: Setup,
  say: Voice,
): { name: string; value: string; otherValue: string }[] {
  const others = partsOf(other, say);
  return partsOf(setup, say).flatMap(([name, value], index) =>
    value === others[index][1]
      ? []
      : { name, value: value ?? say.none, otherValue: others[index][1] ?? say.none },
  );
}

export function setupSection({ setup, setups, crs }: JobState, say: Voice): Markup {
  const changes = setups.slice(1).map((entry, index) => ({ ...entry, before: setups[index].setup }));
  const history = table(changes, [
    { title: say.time, cell: ({ time }) => say.when(time) },
    { title: say.reason, cell: ({ reason }) => say.setupReasons[reason] },
    {
      title: say.change,
      cell: (entry) =>
        differences(entry.setup, entry.before, say)
          .map(({ name, value, otherValue }) => `${name}: ${otherValue} → ${value}`)
          .join('; '),
    },
    {
      title: say.notChosen,
      cell: (entry) =>
        entry.rejected &&
        differences(entry.rejected, entry.setup, say)
          .map(({ name, value }) => `${name}: ${value}`)
          .join('; '),
    },
  ]);
  return section(
    say.setup,
    facts(setup ? partsOf(setup, say) : [[say.grid, gridOf(crs)]]),
    changes.length > 0 && [markup`<p>${say.setupChanges}</p>`, history],
  );
}

export function checkSection({ checks, declined }: JobState, say: Voice): Markup {
  const list = table(checks, [
    { title: say.mark, cell: ({ mark }) => mark },
    { title: say.time, cell: ({ time }) => say.when(time) },
    { title: say.deltaEast, isNumber: true, cell: ({ east }) => say.signed(east) },
    { title: say.deltaNorth, isNumber: true, cell: ({ north }) => say.signed(north) },
    { title: say.deltaHeight, isNumber: true, cell: ({ up }) => say.signed(up) },
    { title: say.distance, isNumber: true, cell: ({ distance }) => say.number(distance) },
    {
      title: say.tolerances,
      isNumber: true,
      cell: ({ tolerance, verticalTolerance }) =>
        `${say.number(tolerance)} / ${say.number(verticalTolerance)}`,
    },
    { title: say.result, cell: ({ passed }) => (passed ? say.passed : fault(say.failed)) },
  ]);
  return section(
    say.checks,
    checks.length > 0 ? [markup`<p>${say.measuredMinusKnown}</p>`, list] : markup`<p>${say.noChecks}</p>`,
    declined.map(({ time, due }) => markup`<p>${say.when(time)}: ${say.declined[due]}</p>`),
  );
}

export function calibrationSection({ setup, calibration }: JobState, say: Voice): Content {
  const site = setup?.site;
  if (!site) return null;
  const moved = [site.to.easting - site.from.easting, site.to.northing - site.from.northing];
  const parameters = facts([
    [say.name, site.name],
    [say.translation, `${moved.map((metres) => say.signed(metres)).join(' / ')} m`],
    [say.rotation, `${say.signed(site.rotation * 3600, 1)}″`],
    [say.scale, `${say.signed((site.scale - 1) * 1e6, 1)} ppm`],
    [say.heightOffset, site.heightOffset === null ? say.none : `${say.signed(site.heightOffset)} m`],
    [say.leftOut, calibration?.excluded.join(', ')],
  ]);
  const control =
    calibration &&
    table(calibration.control, [
      { title: say.mark, cell: ({ id }) => id },
      { title: say.easting, isNumber: true, cell: ({ known }) => say.number(known.easting) },
      { title: say.northing, isNumber: true, cell: ({ known }) => say.number(known.northing) },
      { title: say.height, isNumber: true, cell: ({ known }) => say.number(known.height) },
      { title: say.residualEast, isNumber: true, cell: ({ residual }) => say.signed(residual.east) },
      { title: say.residualNorth, isNumber: true, cell: ({ residual }) => say.signed(residual.north) },
      { title: say.residualHeight, isNumber: true, cell: ({ residual }) => say.signed(residual.height) },
    ]);
  return section(say.calibration, parameters, control ?? markup`<p>${say.calibratedElsewhere}</p>`);
}
