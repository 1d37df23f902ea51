// Model-written.

import type { MQTT_PHRASES } from '../../../../src/link/mqtt/notices';
import type { LINK_PHRASES } from '../../../../src/link/notices';
import { distanceText, type NTRIP_PHRASES, type Offer } from '../../../../src/link/ntrip/notices';
import type { Rewording } from '../../../../src/notice';

const offer = ({ offered, more }: Offer): string =>
  offered.length === 0 ? '' : `; tiene ${offered.join(', ')}${more > 0 ? ` y ${more} más` : ''}`;

export const linkEs: Rewording<typeof LINK_PHRASES & typeof NTRIP_PHRASES & typeof MQTT_PHRASES> = {
  'peer-not-listening': () => 'nadie escucha allí; revise la dirección y que el servidor esté en marcha',
  'peer-name-unknown': () => 'no se encuentra el nombre; revise cómo está escrito y la red',
  'peer-unreachable': () => 'no se puede alcanzar; revise la red',
  'peer-closed': () => 'cerró la conexión',
  'peer-silent': () => 'no responde',
  'peer-tls-failed': () => 'falló TLS; revise que este sea su puerto TLS',
  'peer-certificate-misnamed': () => 'su certificado es de otro nombre; conéctese con el nombre que lleva',
  'peer-certificate-outdated': () => 'su certificado no está vigente; revise el reloj de este equipo',
  'peer-certificate-untrusted': () =>
    'su certificado no es de confianza; indique el certificado de su autoridad',
  'peer-wants-certificate': () => 'pide un certificado de cliente de su confianza; indique uno, con su clave',
  'listen-port-taken': () => 'otro programa tiene el puerto; deténgalo o elija otro',
  'listen-address-foreign': () => 'esa dirección no es de este equipo; omítala para escuchar en todas',
  'listen-forbidden': () => 'este usuario no puede escuchar allí; elija un puerto mayor que 1023',
  'link-error': ({ detail }) => detail,

  'address-malformed': ({ example }) => `esto no es una dirección; escríbala como ${example}`,
  'address-scheme': ({ schemes, example }) =>
    `la dirección debe empezar por ${schemes.join(':// o ')}://; escríbala como ${example}`,
  'address-port': ({ example }) => `la dirección necesita un puerto de 1 a 65535; escríbala como ${example}`,
  'address-not-encrypted': () =>
    'hay un certificado, pero la dirección no es cifrada; use su forma TLS o quite el certificado',
  'certificate-unreadable': ({ file }) =>
    `${file ?? 'el archivo'} no contiene un certificado legible; use uno PEM o DER`,
  'certificate-key-unreadable': ({ file }) =>
    `${file ?? 'el archivo'} no contiene una clave privada legible; use una PEM o DER, sin contraseña`,
  'certificate-pair-incomplete': () => 'un certificado necesita su clave privada; indique ambos',
  'certificate-pair-mismatched': () =>
    'la clave no es la del certificado; indique los dos que se crearon juntos',

  'source-reading': ({ source }) => `leyendo ${source}`,
  'source-retrying': ({ cause }, word) => `${word(cause)}. Se sigue intentando`,
  'source-lost': ({ source, cause }, word) => `se perdió ${source}${cause ? ` (${word(cause)})` : ''}`,
  'source-ended': ({ source, cause }, word) => `${source} terminó${cause ? ` (${word(cause)})` : ''}`,
  'source-unreadable': ({ source, cause }, word) => `no se puede leer ${source} (${word(cause)})`,
  'source-not-opened': ({ source, cause }, word) => `no se puede abrir ${source}: ${word(cause)}`,
  'source-silent': ({ source }) =>
    `${source} no envía nada; revise la alimentación, el cable y la salida NMEA del receptor`,
  'source-without-position': ({ source }) =>
    `${source} envía datos, pero ninguna posición; revise su salida NMEA`,
  'source-late': ({ source }) =>
    `las posiciones de ${source} llegan tarde y se omiten; si esto sigue, haga que envíe menos sentencias`,
  'source-cut-short': ({ source }) => `se perdió ${source}; esto es lo que llegó antes`,
  'corrections-too-fast': ({ source }) =>
    `${source} recibe las correcciones muy despacio y algunas se descartan; suba su velocidad en baudios`,
  'corrections-not-taken': ({ source }) =>
    `no se pueden enviar correcciones a ${source}; use un puerto serie o tcp://`,
  'recording-stopped': ({ path, cause }, word) =>
    `la grabación en ${path} se detuvo: ${word(cause)}. La lectura continúa`,
  'baud-searching': ({ source }) => `buscando la velocidad en baudios de ${source}`,
  'baud-not-found': ({ source }) =>
    `${source} no envía NMEA a ninguna velocidad de 4800 a 921600; active NMEA o indique la velocidad`,

  'port-absent': ({ source }) => `no existe ${source}; conecte el receptor o busque su puerto`,
  'port-forbidden': ({ source }) =>
    `este usuario no puede abrir ${source}; añádalo al grupo dialout e inicie sesión de nuevo`,
  'port-busy': ({ source }) => `${source} está ocupado; cierre el programa que lo usa`,
  'port-locked': ({ source }) =>
    `${source} está ocupado; detenga el programa que lo tiene (suele ser gpsd o ModemManager), o lea gpsd://localhost`,
  'port-bluetooth-silent': ({ source }) =>
    `${source} no responde por Bluetooth; encienda el receptor, acérquelo y revise que no esté conectado a otro equipo`,
  'port-not-opened': ({ source, detail }) => `no se puede abrir ${source} (${detail}); revise el cable`,
  'udp-second-sender': ({ read, ignored }) =>
    `se lee ${read} y se ignora ${ignored}; dé a cada receptor su propio puerto UDP`,
  'gpsd-no-receiver': ({ source }) => `gpsd en ${source} no tiene receptor; conecte uno`,
  'gpsd-receiver-absent': ({ device, devices }) =>
    `gpsd no tiene el receptor ${device}; tiene ${devices.join(', ')}`,
  'gpsd-several-receivers': ({ source, devices }) =>
    `gpsd tiene ${devices.join(', ')}; se lee el primero. Añada una ruta a ${source} para elegir otro`,

  'ntrip-flowing': ({ caster }) => `Caster NTRIP ${caster}: llegan correcciones`,
  'ntrip-retrying': ({ caster, cause }, word) => `Caster NTRIP ${caster}: ${word(cause)} (reintentando)`,
  'ntrip-login-refused': ({ caster }) =>
    `Caster NTRIP ${caster}: rechazó el acceso (401); revise el usuario y la contraseña, y empiece de nuevo`,
  'ntrip-login-needed': ({ caster }) =>
    `Caster NTRIP ${caster}: rechazó el acceso (401); indique un usuario y una contraseña, y empiece de nuevo`,
  'ntrip-mountpoint-needed': (values) =>
    `Caster NTRIP ${values.caster}: termine la dirección con el punto de montaje${offer(values)}`,
  'ntrip-nearest': ({ caster, nearest }) =>
    `Caster NTRIP ${caster}: lo más cercano: ${nearest.map(({ name, kilometres }) => `${name} (${kilometres.toFixed(0)} km)`).join(', ')}`,
  'ntrip-mountpoint-invalid': ({ limit }) =>
    `el punto de montaje debe tener como máximo ${limit} caracteres imprimibles`,
  'base-distance': ({ station, isVirtual, metres }) =>
    `la estación base ${isVirtual ? 'virtual ' : ''}${station} está a ${distanceText(metres).replace('.', ',')}`,
  'relay-address-invalid': () => 'esto no es la dirección de un repetidor; escríbala como https://host:8090/',
  'relay-unreachable': ({ relay }) =>
    `el repetidor ${relay} no se puede alcanzar, o no admite esta página; revise la red y la dirección`,
  'relay-not-there': ({ relay }) => `no hay un repetidor gridfix en ${relay}; revise la dirección`,
  'relay-wrong-token': ({ relay }) => `el repetidor ${relay} rechazó el token; pídalo a su operador`,
  'relay-unknown-stream': ({ relay, stream, streams }) =>
    `el repetidor ${relay} no tiene el flujo ${stream}${offer({ offered: streams, more: 0 })}`,
  'relay-full': ({ relay }) => `el repetidor ${relay} tiene demasiados clientes (reintentando)`,
  'relay-lost': ({ relay }) => `se perdió la conexión con el repetidor ${relay} (reintentando)`,
  'caster-refused-known-login': () =>
    'rechazó un acceso que ya había funcionado (401), quizá porque aún cuenta la conexión anterior',
  'caster-answered': ({ status }) => `respondió con el código HTTP ${status}`,
  'caster-quiet': ({ seconds, hadPosition }) =>
    `lleva ${seconds} s sin enviar correcciones${hadPosition ? '' : '; una base virtual necesita antes una posición del receptor'}`,
  'caster-lacks-mountpoint': (values) => `no tiene el punto de montaje ${values.mountpoint}${offer(values)}`,
  'caster-mountpoint-idle': ({ mountpoint }) =>
    `el punto de montaje ${mountpoint} está en la lista, pero no envía`,
  'caster-not-ntrip': () => 'su respuesta no es NTRIP',
  'caster-header-too-long': ({ kibibytes }) => `su cabecera pasa de ${kibibytes} KiB`,
  'caster-chunks-broken': () => 'su transferencia por bloques está dañada',
  'caster-sent-page': () => 'envió una página web, no correcciones',

  'mqtt-publishing': ({ broker }) => `Servidor MQTT ${broker}: publicando`,
  'mqtt-retrying': ({ broker, cause }, word) => `Servidor MQTT ${broker}: ${word(cause)} (reintentando)`,
  'mqtt-slow': ({ broker }) =>
    `Servidor MQTT ${broker}: va con retraso (se descartan posiciones hasta que se recupere)`,
  'mqtt-queue-full': ({ broker, count }) =>
    `Servidor MQTT ${broker}: ya hay ${count} puntos en espera, así que este no se publicará`,
  'mqtt-fixes-dropped': ({ broker, count }) => `Servidor MQTT ${broker}: posiciones sin publicar: ${count}`,
  'mqtt-points-dropped': ({ broker, count }) =>
    `Servidor MQTT ${broker}: puntos guardados sin publicar: ${count}`,
  'mqtt-topic-invalid': () =>
    'el prefijo de los temas debe ser un nombre como obra/rover1, sin +, # ni $ al inicio',
  'mqtt-address-path': () =>
    'la dirección del servidor no lleva ruta; indique el prefijo de los temas aparte',
  'mqtt-client-id-invalid': ({ limit }) =>
    `el id de cliente debe tener de 1 a ${limit} caracteres imprimibles`,
  'mqtt-needs-encryption': () =>
    'una página cargada por HTTPS solo puede usar un servidor con dirección wss://',
  'mqtt-keeps-closing': ({ broker }) =>
    `Servidor MQTT ${broker}: cierra cada conexión enseguida; quizá prohíbe los mensajes retenidos o estos temas, u otro cliente tiene el mismo id`,
  'mqtt-refused': ({ broker, cause }, word) => `Servidor MQTT ${broker}: ${word(cause)}`,
  'mqtt-interrupted': ({ broker, cause }, word) =>
    `Servidor MQTT ${broker}: ${word(cause)}, así que faltan posiciones; repita la reproducción`,
  'mqtt-not-reached': ({ broker, seconds, cause }, word) =>
    `Servidor MQTT ${broker}: sin conexión en ${seconds} s: ${word(cause)}`,
  'broker-refused-login': () => 'rechazó el acceso; revise el usuario y la contraseña',
  'broker-refused-id': () => 'rechazó el id de cliente; indique uno que conozca',
  'broker-not-web-socket': () => 'no acepta MQTT por WebSocket en esta dirección; revise el puerto y la ruta',
  'broker-not-mqtt': () => 'no habla MQTT; revise el puerto',
};
