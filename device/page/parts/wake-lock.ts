import { useEffect } from 'preact/hooks';

/** Keeps the screen on. Browsers allow it on HTTPS and on loopback only. */
export function useWakeLock(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted || !('wakeLock' in navigator)) return;
    let lock: Promise<WakeLockSentinel | null> | undefined;
    // The browser takes the lock away whenever the page is hidden.
    const request = (): void => {
      if (!document.hidden) lock = navigator.wakeLock.request().catch(() => null);
    };
    request();
    document.addEventListener('visibilitychange', request);
    return () => {
      document.removeEventListener('visibilitychange', request);
      void lock?.then((held) => held?.release());
    };
  }, [isWanted]);
}
