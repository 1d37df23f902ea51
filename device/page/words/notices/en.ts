import { PHRASES as browser } from '../../../browser/notices';
import { PHRASES as check } from '../../../../src/field/check-notices';
import { PHRASES as field } from '../../../../src/field/notices';
import { PHRASES as objects } from '../../../../src/field/objects/notices';
import { PHRASES as parcel } from '../../../../src/field/parcel/notices';
import { PHRASES as site } from '../../../../src/field/site-notices';
import { PHRASES as twin } from '../../../../src/field/twin-notices';
import { PHRASES as archive } from '../../../../src/formats/archive/notices';
import { PHRASES as design } from '../../../../src/formats/design/notices';
import { PHRASES as file } from '../../../../src/formats/file-notices';
import { PHRASES as findings } from '../../../../src/formats/findings/notices';
import { PHRASES as job } from '../../../../src/formats/job/notices';
import { PHRASES as models } from '../../../../src/formats/models/notices';
import { PHRASES as table } from '../../../../src/formats/table/notices';
import { ADVICE_PHRASES as inspect } from '../../../../src/link/inspect/notices';
import { MQTT_PHRASES as mqtt } from '../../../../src/link/mqtt/notices';
import { LINK_PHRASES as link } from '../../../../src/link/notices';
import { NTRIP_PHRASES as ntrip } from '../../../../src/link/ntrip/notices';
import { PHRASES as stream } from '../../../../src/link/stream/notices';
import type { Phrases } from '../../../../src/notice';

/** Every area's notices in English. A notice's own `message` may have been reworded for the terminal. */
export const en: Phrases = {
  ...browser,
  ...check,
  ...field,
  ...objects,
  ...parcel,
  ...site,
  ...twin,
  ...archive,
  ...design,
  ...file,
  ...findings,
  ...job,
  ...models,
  ...table,
  ...inspect,
  ...mqtt,
  ...link,
  ...ntrip,
  ...stream,
};
