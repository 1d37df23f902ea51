import { keepStorage } from '../../browser/database';
import { keepOffline, type OfflineState } from '../../browser/offline';
import { Watched } from './watched';

type InstallOffer = Event & { prompt(): Promise<unknown> };

/** How firmly the app and its jobs sit on this device. */
class Installation extends Watched {
  offline: OfflineState = 'loading';
  /** Whether the browser has promised not to clear the jobs. Undefined until it has been asked. */
  isStorageKept: boolean | undefined;
  /** Present while the browser would install the app. */
  offer: InstallOffer | undefined;

  start(): void {
    void keepOffline('service-worker.js', (state) => {
      this.offline = state;
      this.changed();
    });
    addEventListener('beforeinstallprompt', (event) => {
      this.offer = event as InstallOffer;
      this.changed();
    });
    addEventListener('appinstalled', () => void this.askToKeepStorage());
  }

  async askToKeepStorage(): Promise<void> {
    this.isStorageKept = await keepStorage();
    this.changed();
  }

  /** An offer can be used once. */
  install(): void {
    void this.offer?.prompt();
    this.offer = undefined;
    this.changed();
  }
}

export const installation = new Installation();
