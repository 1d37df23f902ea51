import type { PHRASES } from '../../../../src/field/parcel/notices';
import type { Rewording } from '../../../../src/notice';

export const parcelEs: Rewording<typeof PHRASES> = {
  'parcel-corner-count': ({ count, most }) =>
    `una parcela tiene de 3 a ${most} vértices, no ${count}; indíquelos en orden a lo largo del lindero`,
  'parcel-corner-unknown': ({ id }) => `no existe el punto «${id}»; revise el nombre del vértice`,
  'parcel-corner-twice': ({ id }) => `el vértice ${id} aparece dos veces; indique cada vértice una sola vez`,
  'parcel-same-place': ({ from, to }) => `los vértices ${from} y ${to} están en el mismo lugar; quite uno`,
  'parcel-crosses': ({ one, other }) =>
    `el lindero se cruza a sí mismo, entre los lados ${one} y ${other}; indique los vértices en orden a lo largo del lindero`,
  'parcel-mixed-setups': ({ one, other }) =>
    `los vértices ${one} y ${other} se calcularon con configuraciones distintas; recalcule primero los puntos guardados`,
  'parcel-outside-grid': ({ crs }) =>
    `los vértices están muy lejos de ${crs}, así que solo se conoce lo medido en su propio plano; revise la proyección`,
  'parcel-outside-area': ({ crs }) => `la parcela está fuera del área de ${crs}; revise la proyección`,
  'parcel-no-heights': () => 'ningún vértice tiene altura, así que se desconoce el área en el terreno',
  'parcel-sea-heights': () =>
    'las alturas sobre el nivel del mar se tomaron como elipsoidales, lo que cambia el área en el terreno 3 ppm por cada 10 m de geoide',
  'parcel-simulated': () => 'hay vértices simulados. No use esta área como dato topográfico',
  'parcel-overridden': ({ ids }) =>
    `estos vértices se guardaron forzando el control de calidad, y pueden tener un error grande: ${ids.join(', ')}`,
};
