import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { until } from '../support/peers';
import { browse, eventually } from './support';

testWith('GRIDFIX_TEST_LONG', 'chromium')(
  'behind a token the app loads, is kept for offline use, and can be installed',
  async () => {
    const run = startGridfix(['serve', '--port', '0', '--token-file', join(scratchFolder(), 'token')]);
    await until(() => run.stderr.includes('models'));
    const { page, context } = await browse(/the app is at (\S+\?token=\S+)/.exec(run.stderr)[1]);
    await eventually(() =>
      page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state),
    ).toBe('activated');
    const session = await context.newCDPSession(page);
    expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  },
);
