// What this browser can do, and the asking of its choosers.

import { type Notice, NoticeError } from '../../src/notice';
import { notice } from './notices';

const LACKS = { serial: 'web-serial-missing', bluetooth: 'web-bluetooth-missing' } as const;

/** Null if this browser has the interface. Otherwise the notice says which browser will do. */
export function whyUnsupported(kind: 'serial' | 'bluetooth'): Notice | null {
  if (!isSecureContext) return notice('page-not-secure');
  return kind in navigator ? null : notice(LACKS[kind]);
}

/** Resolves to null if the user chose nothing. */
export async function askChooser<Device>(
  kind: keyof typeof LACKS,
  ask: () => Promise<Device>,
): Promise<Device | null> {
  const lack = whyUnsupported(kind);
  if (lack) throw new NoticeError('unsupported', lack);
  try {
    return await ask();
  } catch (cause) {
    // Chrome has one name for a closed chooser and for a missing adapter or permission.
    const { name, message } = cause as DOMException;
    if (name === 'NotFoundError' && /cancel|No port selected/i.test(message)) return null;
    throw new NoticeError('source-unavailable', notice('chooser-refused'), { cause });
  }
}
