import { readChecked } from './design-checks';

export const isAsync = true;

const drawing = (entities: string, header = ''): string =>
  `0 SECTION 2 HEADER ${header}0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF `.replaceAll(
    ' ',
    '\n',
  );
const AT = '10 385784.456 20 6672298.123 30 5';
const NEAR = '11 385794 21 6672299 31 6';

/** Made-up drawings, a character a byte. */
export const seeds = [
  drawing(`0 POINT 8 WELL ${AT} 0 TEXT 8 NAMES ${AT} 40 0.5 1 \\U+00C4%%d 0 MTEXT ${AT} 1 {\\C1;B}`),
  drawing(
    `0 INSERT 2 MARK ${AT} 230 -1 0 ATTRIB 1 A\x84 2 POINT 0 ATTRIB 1 7,5 2 ELEV 0 SEQEND`,
    '9 $DWGCODEPAGE 3 DOS850 ',
  ),
  drawing('0 POINT 10 1263000 20 21890000 30 0 67 0', '9 $INSUNITS 70 21 '),
  drawing(`0 LINE 8 KERB ${AT} ${NEAR} 0 ARC ${AT} 40 10 50 0 51 90 0 CIRCLE ${AT} 40 1`),
  drawing('0 LWPOLYLINE 70 1 38 2 10 385784 20 6672298 42 0.5 10 385794 20 6672298 10 385794 20 6672308'),
  drawing(`0 POLYLINE 70 8 0 VERTEX ${AT} 0 VERTEX 10 385794 20 6672299 30 6 0 SEQEND`),
  drawing(`0 3DFACE ${AT} ${NEAR} 12 385790 22 6672310 32 7 13 385790 23 6672310 33 7`),
];

export const fuzz = (bytes: Buffer): Promise<unknown> => readChecked(bytes, 'design.dxf');
