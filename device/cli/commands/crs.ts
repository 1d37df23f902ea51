import type { Command } from 'commander';
import { describeSystem, explainRoute, listSystems } from '../../../src/crs/describe';
import { findEnds } from '../../../src/crs/ends';
import { findMapSheet, type MapSheet, mapSheetsAt } from '../../../src/crs/map-sheets';
import { GridfixError } from '../../../src/errors';
import { say } from '../terminal';
import { numberList } from '../options/arguments';
import { routeText, sheetsText, systemsText, systemText } from '../reports/crs';
import { addDatumOptions, type DatumOptions, resolveDatumOptions } from '../options/datum';
import { addOwnShiftOptions } from '../options/own-shift';
import { asJsonLines, type ListFormat, listFormatOption } from '../reports/listing';
import { print } from '../stdout';
import { tellOfTwinsAtCentre } from '../twin';
import { gridTextOf } from '../options/pasted-grids';
import { decimalYear } from '../../../src/nmea/calendar';

interface CrsOptions extends DatumOptions {
  from?: string;
  to?: string;
  format: ListFormat;
}

export function define(command: Command): void {
  command
    .description('list grids and frames, explain a route, or find a map sheet')
    .argument('[words...]')
    .usage('[options] [<id> | sheet <E,N|name>]')
    .optionsGroup('A route, from one grid or frame to another:')
    .option('--from <id>', 'the grid or frame at its start')
    .option('--to <id>', 'the grid or frame at its end');
  addOwnShiftOptions(addDatumOptions(command)).optionsGroup('Other options:').addOption(listFormatOption());
  command.action(async (words: string[], options: CrsOptions) => {
    const isRoute = Object.keys(options).some((name) => name !== 'format');
    if (isRoute) return showRoute(words, options);
    const show = <T extends object>(records: T[], asText: (records: T[]) => string): Promise<void> =>
      print(options.format === 'jsonl' ? asJsonLines(records) : asText(records));
    if (words.length === 0) return show(listSystems(), systemsText);
    if (words[0] === 'sheet') return show(findSheets(words.slice(1)), sheetsText);
    // The words of an unquoted PROJ string belong together.
    const id = await gridTextOf(words.join(' '));
    await show([describeSystem(findEnds(id, id)[0])], ([system]) => systemText(system));
    await tellOfTwinsAtCentre({
      from: 'itrf2020',
      to: id,
      epoch: decimalYear(Math.floor(Date.now() / 86_400_000)),
    });
  });
}

function findSheets(words: string[]): MapSheet[] {
  if (/^[a-z]/i.test(words[0] ?? '')) return [findMapSheet(words.join(' '))];
  let point: number[];
  try {
    point = numberList('E,N', 2)(words.join(' ').replace(/\s*,\s*|\s+/g, ','));
  } catch {
    throw new GridfixError(
      'invalid-option',
      "give a sheet's name, as L4133B3, or a point, as 385784,6672298",
    );
  }
  const sheets = mapSheetsAt(point[0], point[1]);
  if (sheets.length > 0) return sheets;
  throw new GridfixError(
    'outside-area',
    `no map sheet holds E ${point[0]}, N ${point[1]}; give a tm35fin point, easting first`,
  );
}

async function showRoute(words: string[], options: CrsOptions): Promise<void> {
  const { from, to, format } = options;
  if (from === undefined || to === undefined || words.length > 0) {
    throw new GridfixError(
      'invalid-option',
      'those options belong to a route; name its ends with both --from and --to',
    );
  }
  const resolved = await resolveDatumOptions(options, { from, to });
  const route = explainRoute({ ...resolved, from, to });
  await print(format === 'jsonl' ? asJsonLines([route]) : routeText(route, resolved.geoid?.name));
  await tellOfTwinsAtCentre({ ...resolved, from, to }, options.dataDir);
  if (route.needsEpoch && options.epoch === undefined) {
    say("this route needs the date of observation: a receiver's own, or --epoch");
  }
  if (route.warnings.includes('model-missing')) {
    say(
      'this is not the best route: that needs a model which is not on this machine; "gridfix data" shows how to get it',
    );
  }
}
