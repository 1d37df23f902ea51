import { defineWords } from './define';

export const mendWords = defineWords({
  en: {
    edit: 'Edit',
    save: 'Save',
    delete: 'Delete',
    restore: 'Restore',
    statuses: {
      replaced: 'A later point has replaced this one.',
      deleted: 'This point is deleted.',
    },
    correctPole: 'Correct the pole',
    correct: 'Correct',
    runOfPoints: (count: number, heights: string) =>
      `Points in this run: ${count}. They were stored with ${heights}.`,
    rightHeight: 'The right antenna height',
    poleStays: (height: string) =>
      `The next points are still stored with ${height}. If that is wrong too, tap the antenna height in the top bar.`,
    recompute: 'Recompute',
    recomputePoints: 'Recompute stored points',
    outdatedPoints: (count: number) => `Stored under an earlier set-up: ${count}`,
    recomputeHint:
      'Recompute them only if the present set-up is right for them too. The job keeps the old values.',
    recomputed: 'Recomputed',
    recomputedCounts: (count: number, moved: string, rise: string) =>
      `Points: ${count}. The largest change is ${moved}, and ${rise} in height.`,
    optional: 'optional',
    addPoint: 'Add the point',
    pointAdded: (id: string) => `Added: ${id}`,
    fromHere: (distance: string) => `From here: ${distance}.`,
    swappedAxes: 'Are easting and northing swapped?',
    replaceDesign: (id: string) => `The design has ${id} already. Replace it?`,
  },
  es: {
    edit: 'Editar',
    save: 'Guardar',
    delete: 'Eliminar',
    restore: 'Restaurar',
    statuses: {
      replaced: 'Un punto posterior reemplazó a este.',
      deleted: 'Este punto está eliminado.',
    },
    correctPole: 'Corregir bastón',
    correct: 'Corregir',
    runOfPoints: (count, heights) => `Puntos en esta serie: ${count}. Se guardaron con ${heights}.`,
    rightHeight: 'Altura de antena correcta',
    poleStays: (height) =>
      `Los próximos puntos se siguen guardando con ${height}. Si tampoco es correcta, toque la altura de antena en la barra superior.`,
    recompute: 'Recalcular',
    recomputePoints: 'Recalcular puntos guardados',
    outdatedPoints: (count) => `Guardados con ajustes anteriores: ${count}`,
    recomputeHint:
      'Recalcúlelos solo si los ajustes actuales también valen para ellos. El trabajo conserva los valores anteriores.',
    recomputed: 'Recalculado',
    recomputedCounts: (count, moved, rise) =>
      `Puntos: ${count}. El mayor cambio es ${moved}, y ${rise} en elevación.`,
    optional: 'opcional',
    addPoint: 'Agregar el punto',
    pointAdded: (id) => `Agregado: ${id}`,
    fromHere: (distance) => `Desde aquí: ${distance}.`,
    swappedAxes: '¿Están invertidos el este y el norte?',
    replaceDesign: (id) => `El diseño ya tiene ${id}. ¿Reemplazarlo?`,
  },
  fi: {
    edit: 'Muokkaa',
    save: 'Tallenna',
    delete: 'Poista',
    restore: 'Palauta',
    statuses: {
      replaced: 'Myöhempi piste on korvannut tämän.',
      deleted: 'Tämä piste on poistettu.',
    },
    correctPole: 'Korjaa sauva',
    correct: 'Korjaa',
    runOfPoints: (count, heights) => `Pisteitä tällä välillä: ${count}. Niiden antennikorkeus on ${heights}.`,
    rightHeight: 'Oikea antennikorkeus',
    poleStays: (height) =>
      `Seuraavien pisteiden antennikorkeus on yhä ${height}. Jos sekin on väärin, napauta yläpalkin antennikorkeutta.`,
    recompute: 'Laske uudelleen',
    recomputePoints: 'Laske pisteet uudelleen',
    outdatedPoints: (count) => `Aiemmilla asetuksilla tallennettuja: ${count}`,
    recomputeHint:
      'Laske ne uudelleen vain, jos nykyiset asetukset pätevät niihinkin. Vanhat arvot säilyvät työssä.',
    recomputed: 'Laskettu uudelleen',
    recomputedCounts: (count, moved, rise) =>
      `Pisteitä: ${count}. Suurin muutos on ${moved}, korkeudessa ${rise}.`,
    optional: 'valinnainen',
    addPoint: 'Lisää piste',
    pointAdded: (id) => `Lisätty: ${id}`,
    fromHere: (distance) => `Etäisyys täältä: ${distance}.`,
    swappedAxes: 'Ovatko itä ja pohjoinen ristissä?',
    replaceDesign: (id) => `Suunnitelmassa on jo ${id}. Korvataanko se?`,
  },
});
