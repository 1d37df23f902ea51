import { access, constants, readdir, readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { comPort, STABLE_NAMES, stableName } from './port-names';
import { loadSerialPort } from './serial';

export interface PortRecord {
  type: 'port';
  /** The name to give to `live`: the stable one where there is one. */
  path: string;
  device: string;
  manufacturer: string | null;
  /** What Windows calls it. For a Bluetooth port, also the address of the device at its other end. */
  description: string | null;
  /** Vendor and product, as in `1546:01a9`. */
  usb: string | null;
  /** False if this user may not open it. */
  permitted: boolean;
}

interface Listed {
  path: string;
  manufacturer?: string;
  friendlyName?: string;
  pnpId?: string;
  vendorId?: string;
  productId?: string;
}

const LINUX_PORT = /^(tty(ACM|USB|AMA|THS|S)|rfcomm)\d+$/;

/** The computer's serial ports, those on USB first. */
export async function listPorts(list = systemPorts, stableNames = STABLE_NAMES): Promise<PortRecord[]> {
  const ports: PortRecord[] = [];
  for (const listed of await list()) {
    const { path, manufacturer, vendorId, productId } = listed;
    // Asking Windows's file system about a COM port opens it.
    const isFile = comPort(path) === undefined;
    if (await isEmptySlot(path)) continue;
    ports.push({
      type: 'port',
      path: (isFile && (await stableName(path, stableNames))) || path,
      device: path,
      manufacturer: manufacturer ?? null,
      usb: vendorId && productId ? `${vendorId}:${productId}`.toLowerCase() : null,
      permitted: !isFile || (await isPermitted(path)),
      description: descriptionOf(listed),
    });
  }
  return ports.sort(
    (a, b) => Number(!a.usb) - Number(!b.usb) || a.device.localeCompare(b.device, 'en', { numeric: true }),
  );
}

/** Pairing makes two ports of the same name. The receiver is behind the outgoing one, whose id has its address. */
function descriptionOf({ friendlyName, pnpId = '' }: Listed): string | null {
  const name = friendlyName?.replace(/ *\(COM\d+\)$/, '');
  const address = /^BTHENUM\\.*&([\da-f]{12})_\w+$/i.exec(pnpId)?.[1];
  if (address === undefined) return name ?? null;
  const otherEnd = /^0+$/.test(address)
    ? 'incoming, not for a receiver'
    : `to ${address.replace(/..(?!$)/g, '$&:')}`;
  return `${name ?? 'Bluetooth'}, ${otherEnd}`;
}

async function systemPorts(): Promise<Listed[]> {
  const SerialPort: { list(): Promise<Listed[]> } = await loadSerialPort();
  if (process.platform !== 'linux') return SerialPort.list();
  // serialport asks udev, which containers and small systems lack.
  const known = await SerialPort.list().catch((): Listed[] => []);
  const paths = (await readdir('/dev')).filter((name) => LINUX_PORT.test(name)).map((name) => `/dev/${name}`);
  const others = paths.filter((path) => !known.some((port) => port.path === path));
  return [...known.filter((port) => port.path), ...others.map((path) => ({ path }))];
}

/** Linux makes ttyS0 to ttyS31 whether or not there is a chip behind them. */
async function isEmptySlot(path: string): Promise<boolean> {
  const type = await readFile(`/sys/class/tty/${basename(path)}/type`, 'utf8').catch(() => '');
  return type.trim() === '0';
}

function isPermitted(path: string): Promise<boolean> {
  return access(path, constants.R_OK | constants.W_OK).then(
    () => true,
    (error: NodeJS.ErrnoException) => error.code !== 'EACCES',
  );
}
