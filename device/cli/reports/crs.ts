import type { RouteExplanation, RouteStep, SystemInfo } from '../../../src/crs/describe';
import type { MapSheet } from '../../../src/crs/map-sheets';
import { asColumns } from './listing';

const epsgOf = ({ epsg }: SystemInfo): string => epsg.map((code) => `epsg:${code}`).join(' ');

export function systemsText(systems: SystemInfo[]): string {
  const headingOf = ({ country, kind }: SystemInfo): string => `${country ?? 'Global'} ${kind}s`;
  const groups = [...new Set(systems.map(headingOf))]
    .sort()
    .map((heading) => [
      [heading],
      ...systems
        .filter((system) => headingOf(system) === heading)
        .map((system) => [`  ${system.id}`, epsgOf(system), system.name]),
    ]);
  return asColumns([
    ...groups.flat(),
    ['Global grids'],
    ['  utm', '', 'UTM, in the zone of the first point'],
    ['  utm35n', 'epsg:32635', 'a UTM zone, utm1n to utm60s'],
    ['  "+proj=…"', '', 'your own transverse Mercator or Lambert'],
  ]);
}

export function systemText(system: SystemInfo): string {
  const { id, name, kind, frame, ellipsoid, projection, area, eastings, northings, resembles } = system;
  const rows = [
    [kind === 'grid' ? 'Grid' : 'Frame', id],
    ['Name', name !== id && name],
    ['Codes', epsgOf(system)],
    ['Frame', kind === 'grid' && frame !== id && frame],
    ['Ellipsoid', `a ${ellipsoid.a} m, 1/f ${Number((1 / ellipsoid.f).toFixed(9))}`],
    ['Projection', projection],
    [
      'Resembles',
      resembles.length > 0 && `${resembles.join(', ')}: the same projection and ellipsoid, without the datum`,
    ],
    ['Area', area && `latitude ${area.south}° to ${area.north}°, longitude ${area.west}° to ${area.east}°`],
    ['Eastings', eastings?.join(' to ')],
    ['Northings', northings?.join(' to ')],
  ];
  return asColumns(rows.filter((row): row is string[] => Boolean(row[1])));
}

const accuracyText = (metres: number | null): string => (metres === null ? 'not stated' : `${metres} m`);

function stepRows(step: RouteStep, index: number): string[][] {
  const isShift = step.method !== 'projection';
  const direction =
    isShift && step.reversed && step.method !== 'polynomial' ? ' (published the other way round)' : '';
  return [
    [`${index + 1}. ${step.from} → ${step.to}`],
    ['   Method', step.description],
    ['   Parameters', step.parameters + direction],
    ['   Source', step.source],
    ...(isShift ? [['   Accuracy', accuracyText(step.accuracy)]] : []),
  ];
}

export function routeText(
  { steps, shift, shiftAccuracy }: RouteExplanation,
  geoid: string | undefined,
): string {
  return asColumns([
    ...steps.flatMap(stepRows),
    [`Shift: ${shift}. Accuracy: ${accuracyText(shiftAccuracy)}.`],
    ...(geoid
      ? [[`Heights above sea level: by ${geoid}, from the ellipsoidal height in the modern frame.`]]
      : []),
  ]);
}

export function sheetsText(sheets: MapSheet[]): string {
  return asColumns([
    ['Sheet', 'Scale', 'South-west E,N', 'North-east E,N'],
    ...sheets.map(({ name, scale, west, south, east, north }) => [
      name,
      `1:${scale}`,
      `${west},${south}`,
      `${east},${north}`,
    ]),
  ]);
}
