import { chromium } from 'playwright-core';
import { findProgram } from '../support/needs';

/** Without the flags, Chromium calls its maker's servers at every start. */
export const launchChromium = () =>
  chromium.launch({
    executablePath: findProgram('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
