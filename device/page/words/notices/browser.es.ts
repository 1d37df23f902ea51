import type { Rewording } from '../../../../src/notice';
import type { PHRASES } from '../../../browser/notices';

export const browserEs: Rewording<typeof PHRASES> = {
  'web-serial-missing': () =>
    'este navegador no abre puertos serie; use Chrome 138 o posterior en Android (148 para USB), o Chrome o Edge en una computadora',
  'web-bluetooth-missing': () =>
    'este navegador no tiene Bluetooth LE; use Chrome en Android, o Chrome o Edge en Windows o macOS',
  'page-not-secure': () =>
    'el navegador solo da receptores y almacenamiento a una página segura; ábrala con https://',
  'chooser-refused': () =>
    'el navegador no puede listar receptores; active Bluetooth y permita que este sitio use dispositivos cercanos',
  'web-port-gone': ({ name }) => `${name} no está conectado; revise el cable y la alimentación`,
  'web-port-closed': ({ name }) =>
    `no se puede abrir ${name}; compruebe que esté encendido y cerca, y que no lo use otra pestaña o aplicación`,
  'ble-no-serial': ({ name }) =>
    `${name} no tiene un servicio serie (Nordic UART, u-blox SPS o HM-10); elija otro dispositivo, o vincúlelo y use Bluetooth normal`,
  'picked-file-unreadable': ({ name }) => `no se puede leer ${name}; elíjalo de nuevo`,
  'reader-failed': ({ name }) =>
    `el lector se detuvo con ${name}; pruebe un archivo más pequeño, o abra de nuevo la aplicación con conexión`,
  'recording-at-limit': ({ mebibytes }) => `la grabación se detuvo en su límite de ${mebibytes} MiB`,
  'device-full': () =>
    'el almacenamiento de este dispositivo está lleno; libere espacio, o exporte y elimine un trabajo antiguo',
  'device-storage-failed': ({ detail }) =>
    `falló el almacenamiento del navegador (${detail}); permita que este sitio guarde datos y abra de nuevo la aplicación`,
  'device-storage-newer': () => 'una versión más nueva de la aplicación usó este almacenamiento; actualícela',
  'job-in-other-tab': ({ name }) =>
    `el trabajo ${name} está abierto en otra pestaña o ventana; ciérrelo allí`,
  'job-left-device': ({ name }) =>
    `el trabajo ${name} se borró del almacenamiento del navegador; expórtelo ahora y abra ese archivo`,
  'job-at-limit': ({ name, mebibytes }) =>
    `el trabajo ${name} llegó a su límite de ${mebibytes} MiB; comience un trabajo nuevo`,
  'job-name-in-use': ({ name }) => `ya hay un trabajo llamado ${name}; escriba otro nombre`,
  'job-name-unusable': ({ longest }) =>
    `el nombre de un trabajo debe tener de 1 a ${longest} caracteres, y ninguno de / \\ : * ? " < > |`,
  'model-unreachable': ({ name, host }) =>
    `no se puede obtener el modelo ${name} de ${host}; revise la red o elija su archivo`,
  'model-not-published': ({ name }) =>
    `${name} no es el modelo publicado: su tamaño o su SHA-256 es distinto; descárguelo de nuevo`,
  'model-name-in-use': ({ name }) =>
    `ya hay otro geoide llamado ${name}, y algún trabajo puede usarlo; cambie el nombre de este archivo o elimine aquel`,
  'picked-file-too-large': ({ name, mebibytes }) =>
    `${name} supera el límite de ${mebibytes} MiB; compruebe que sea el archivo correcto`,
};
