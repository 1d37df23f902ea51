import { readChecked } from './design-checks';

export const isAsync = true;

const file = (body: string): string =>
  `<?xml version="1.0" encoding="ISO-8859-1"?>\n<LandXML xmlns="http://www.inframodel.fi/inframodel">${body}</LandXML>`;
const A = '6672298.123 385784.456';
const B = '6672398.123 385784.456';

/** Made-up files, a character a byte. */
export const seeds = [
  '<Units><Metric linearUnit="meter"/></Units><CoordinateSystem epsgCode="3067" name="TM35FIN" verticalCoordinateSystemName="N60"/>' +
    `<CgPoints><CgPoint name="A&amp;\xe4" code="1" ellipsoidHeight="5">${A} 5</CgPoint><CgPoint pntRef="A"/></CgPoints>`,
  '<Units><Imperial linearUnit="USSurveyFoot"/></Units><CgPoints><CgPoint oID="1">21890000 1263000</CgPoint></CgPoints>',
  '<CoordinateSystem epsgCode="3132"/><CgPoints><CgPoint name="1">6673188.554 496748.017 1</CgPoint></CgPoints>',
  `<PipeNetworks><PipeNetwork><Structs><Struct name="K" elevRim="2"><Center>${A}</Center></Struct></Structs></PipeNetwork></PipeNetworks>`,
  `<Alignments><Alignment name="road" staStart="0"><CoordGeom><Line length="100"><Start>${A}</Start><End>${B}</End></Line>` +
    `<Curve rot="cw" radius="100"><Start>${B}</Start><Center>6672398.123 385884.456</Center><End>6672498.123 385884.456</End></Curve>` +
    '<Spiral rot="cw" spiType="clothoid" length="20" radiusStart="100" radiusEnd="INF"><Start>6672498.123 385884.456</Start><PI>6672498.123 385891.126</PI><End>6672496.79 385904.403</End></Spiral>' +
    '</CoordGeom><StaEquation staInternal="50" staAhead="1000"/><Profile><ProfAlign><PVI>0 10</PVI><ParaCurve length="20">50 12</ParaCurve>' +
    '<CircCurve radius="500">100 11</CircCurve><PVI>200 15</PVI></ProfAlign></Profile></Alignment></Alignments>',
  `<Surfaces><Surface name="top"><SourceData><Breaklines><Breakline name="1"><PntList3D>${A} 1 ${B} 2</PntList3D></Breakline></Breaklines></SourceData>` +
    `<Definition surfType="TIN"><Pnts><P id="1">${A} 1</P><P id="2">${B} 2</P><P id="3">6672298 385884 3</P></Pnts><Faces><F>1 2 3</F></Faces></Definition></Surface></Surfaces>`,
].map(file);

export const fuzz = (bytes: Buffer): Promise<unknown> => readChecked(bytes, 'design.xml');
