// Each route as PROJ's steps, in its published direction.

import { PROJ_DATA } from './oracles';

const cart = (ellipsoid) => `proj=cart ellps=${ellipsoid}`;
export const through = (from, steps, to) => [cart(from), ...steps, `inv ${cart(to)}`];
export const PV = 'convention=position_vector';
const CF = 'convention=coordinate_frame';
const seconds = (radians) => ((radians * 180) / Math.PI) * 3600;
export const ITRF = `proj=helmert x=-0.0014 y=-0.0009 z=0.0014 s=-0.00042 dy=-0.0001 dz=0.0002 t_epoch=2015 ${PV}`;
export const EPSG_11044 = `proj=molobadekas x=-0.0533 y=0.0136 z=-0.0707 rx=0.0122 ry=-0.0284 rz=-0.0037 s=0.0209 px=629134.9009 py=-6249130.4704 pz=1101655.6817 ${PV}`;
export const EPSG_9751 = `proj=helmert x=-0.16959 y=0.35312 z=0.51846 rx=-0.03385 ry=0.16325 rz=-0.03446 s=0.03693 ${CF}`;
export const TABLE_12 = `proj=molobadekas x=-213.116 y=-9.358 z=74.946 rx=${seconds(-1.14e-5)} ry=${seconds(2.98e-7)} rz=${seconds(-3.1e-5)} s=5.22 px=617749.7118 py=-6250547.7336 pz=1102063.6099 ${PV}`;
export const TABLE_11 =
  'proj=molodensky ellps=clrk66 dx=213.11 dy=9.37 dz=-74.95 da=-69.4 df=-3.72646393410371e-5';
export const PLATE = `proj=helmert drx=0.000085 dry=0.000531 drz=-0.00077 t_epoch=1989 ${PV}`;
export const TO_EUREF = `proj=helmert x=0.15651 y=-0.10993 z=-0.10935 rx=-0.00312861 ry=-0.00378935 rz=0.00403512 s=0.00529 ${PV}`;
const UPLIFT = `proj=deformation ellps=GRS80 grids=${PROJ_DATA}/eur_nkg_nkgrf17vel.tif`;
// Forwards over a negative time, because PROJ's inverse of this step is approximate: 0.03 mm by 2026.
export const nkg = (epoch) => [PLATE, `${UPLIFT} dt=${2000 - epoch}`, TO_EUREF, `${UPLIFT} dt=-3`];
export const KKJ = `proj=helmert x=-96.0617 y=-82.4278 z=-121.7535 rx=-4.80107 ry=-0.34543 rz=1.37646 s=1.4964 ${CF}`;
export const CRTM05 = 'proj=tmerc lon_0=-84 k=0.9999 x_0=500000 ellps=WGS84';
export const NORTE = `proj=lcc lat_1=${10 + 28 / 60} lat_0=${10 + 28 / 60} lon_0=${-84 - 20 / 60} k_0=0.99995696 x_0=500000 y_0=271820.522 ellps=clrk66`;
export const SUR = `proj=lcc lat_1=9 lat_0=9 lon_0=${-83 - 40 / 60} k_0=0.99995696 x_0=500000 y_0=327987.436 ellps=clrk66`;
export const TM35FIN = 'proj=utm zone=35 ellps=GRS80';
