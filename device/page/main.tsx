// The page as `live --web` serves it.

import { render } from 'preact';
import { FieldPage } from './field-page';
import { Root } from './frame/root';
import { httpHost } from './hosts/http';

render(
  <Root>
    <FieldPage host={httpHost} />
  </Root>,
  document.body.appendChild(document.createElement('div')),
);
