// The handheld app: the same views as `live --web`, with the field logic in the browser.

import { render } from 'preact';
import { Root } from '../frame/root';
import { installation } from './installation';
import { loadSettings } from './settings';
import { Shell } from './shell';

// In a browser that is too old, static/too-old.js has said so.
if (document.getElementById('too-old')!.hidden) {
  installation.start();
  await loadSettings();
  render(
    <Root>
      <Shell />
    </Root>,
    document.body.appendChild(document.createElement('div')),
  );
}
