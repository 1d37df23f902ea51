// The examples and the layout of `--help`. This is loaded only when help may be shown.

import { type Argument, type Command, Option } from 'commander';

type Example = [purpose: string, typed: string];

/** Each is one line, so that it can be pasted into any shell. */
const EXAMPLES: Record<string, Example[]> = {
  gridfix: [
    ['Try it without a receiver', 'gridfix simulate | gridfix live - --crs tm35fin'],
    ['Show the position of a receiver', 'gridfix live /dev/ttyACM0 --crs crtm05'],
    ['See the options and examples of a command', 'gridfix live --help'],
  ],
  live: [
    ['Show the position', 'gridfix live /dev/ttyACM0 --crs tm35fin --receiver-frame euref-fin'],
    [
      'Stake out a design on the field page',
      'gridfix live COM3 --crs crtm05 --points design.csv --job day.job --web',
    ],
    ['Publish each fix', 'gridfix live tcp://192.168.4.1:9000 --crs gk25 --mqtt mqtt://localhost'],
  ],
  replay: [
    ['Write the fixes of a log as CSV', 'gridfix replay walk.nmea --crs tm35fin --format csv'],
    ['Watch it on the field page, in real time', 'gridfix replay walk.nmea --crs tm35fin --speed 1 --web'],
  ],
  convert: [
    ['From one grid to another', 'gridfix convert design.csv --from tm35fin --to gk25'],
    ['To latitude and longitude', 'gridfix convert design.csv --from tm35fin --to euref-fin'],
  ],
  ports: [["Find the receiver's port", 'gridfix ports']],
  inspect: [
    ['Listen to a receiver for 10 seconds', 'gridfix inspect /dev/ttyACM0 --seconds 10'],
    ['Read a log', 'gridfix inspect walk.nmea'],
  ],
  line: [
    [
      'Between two known marks',
      'gridfix line --crs crtm05 --from 489000,1094000,1150 --to 489300,1094400,1230',
    ],
    [
      'From an azimuth and a distance',
      'gridfix line --crs tm35fin --from 200000,6700000 --azimuth 32:08:30 --grid-distance 500',
    ],
  ],
  area: [
    ['From the points of a job', 'gridfix area day.job --corners P1,P2,P3'],
    ['From a file that holds the corners in order', 'gridfix area lot.csv --crs crtm05'],
  ],
  simulate: [
    ['Write a log', 'gridfix simulate --crs tm35fin --points design.csv > trial.nmea'],
    ['Act as a receiver at tcp://127.0.0.1:10110', 'gridfix simulate --loop --port 10110'],
  ],
  serve: [
    ['Serve the app on this computer', 'gridfix serve'],
    [
      'Also relay corrections; the password is in GRIDFIX_NTRIP_PASSWORD',
      'gridfix serve --stream town=ntrip://crew@caster.example:2101/TOWN',
    ],
  ],
  calibrate: [
    ['Show the fit', 'gridfix calibrate --crs tm35fin --measured shots.csv --known marks.csv'],
    ['Save it', 'gridfix calibrate --crs tm35fin --measured shots.csv --known marks.csv -o yard.site'],
  ],
  export: [
    ['Write a report to print', 'gridfix export day.job -o day.html'],
    ['Write the points for CAD', 'gridfix export day.job -o day.dxf'],
    ['Correct a wrong pole height', 'gridfix export day.job --only P2..P3 --antenna-height 1.8 -o new.job'],
  ],
  crs: [
    ['List the grids and frames', 'gridfix crs'],
    ['Describe one', 'gridfix crs crtm05'],
    ['Explain a route, step by step', 'gridfix crs --from lambert-norte --to crtm05'],
    ['Find the tm35fin map sheets at a point', 'gridfix crs sheet 385784,6672298'],
    ['Find a map sheet by its name', 'gridfix crs sheet L4133B3'],
  ],
  data: [
    ['List the models', 'gridfix data list'],
    ['Download the Finnish geoid', 'gridfix data fetch fin2023n2000'],
  ],
};

/** Such as "the output: text or jsonl (default: text)", in place of commander's quoted lists. */
function describe({ description, argChoices, defaultValue }: Option | Argument): string {
  const [text, stated] = description.split(/ \(default: (.*)\)$/);
  const choices = argChoices ? `: ${argChoices.slice(0, -1).join(', ')} or ${argChoices.at(-1)}` : '';
  const usual = (defaultValue as string | number | undefined) ?? stated;
  return `${text}${choices}${usual === undefined ? '' : ` (default: ${usual})`}`;
}

/** Completes the help of a command and of those under it. */
export function addHelp(command: Command): void {
  const examples = EXAMPLES[command.name()].map(([purpose, typed]) => `  # ${purpose}\n  ${typed}`);
  const hasGroups = command.options.some((option) => option.helpGroupHeading);
  command
    .addHelpOption(
      new Option('-h, --help', 'show this help').helpGroup(hasGroups ? 'Other options:' : 'Options:'),
    )
    .configureHelp({ optionDescription: describe, argumentDescription: describe })
    .addHelpText('after', `\nExample${examples.length > 1 ? 's' : ''}:\n${examples.join('\n\n')}`);
  command.commands.forEach(addHelp);
}
