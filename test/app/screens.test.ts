// The app's own screens fit a handheld in each language, also with a tired surveyor's slips on them.

import { CABLE_NEEDS } from '../browser/rigs/cable';
import { pluggedCable, roam } from '../browser/support';
import { exactly, measure } from '../page/day';
import { expectToFit } from '../page/layout';
import { testWith } from '../support/needs';
import { gga } from '../support/nmea';
import { openApp } from './support';

for (const locale of ['en', 'es', 'fi']) {
  testWith(...CABLE_NEEDS, 'GRIDFIX_TEST_LONG')(
    `the screens in ${locale}`,
    async () => {
      const cable = await pluggedCable();
      const app = await openApp({ locale, rigs: [cable] });
      const { page, own, say, tap, fill, shows, openOwn } = app;
      const look = (name) => expectToFit(page, `app ${name} ${locale}`);
      const refused = () => shows('[role=alert]', /\w/);
      roam(cable.send, (seconds) => gga(seconds));
      await shows('.home', own.offline.ready);
      await app.choose(own.openFile, 'points.csv', 'id,easting,northing\n1,2,3\n');
      await refused();
      await look('first');
      await tap(own.newJob);
      await fill(own.jobName, 'Road 12/3');
      await tap(exactly(own.create));
      await shows('dialog [role=alert]', '/');
      await look('new');
      await tap(say.cancel);

      await app.openJob();
      await shows('header', say.quality['rtk-fixed']);
      await measure(app, 'tree');
      await app.open('job');
      await look('job');
      await openOwn(own.receiver);
      await tap(own.record);
      await shows('dialog', 'GST');
      await look('advice');
      await app.download(own.saveRecording('').slice(0, -2));
      await tap(own.disconnect);
      await look('receiver');
      await tap(say.close);

      await openOwn(own.models);
      await app.choose(own.chooseFile, 'photo.jpg', 'no geoid');
      await refused();
      await look('models');
      await tap(`${own.get} fin2000`);
      await shows('dialog', own.notHere);
      await look('get');
      await tap(say.cancel);
      await tap(say.close);
      await openOwn(own.corrections);
      await tap(own.findStreams);
      await refused();
      await look('corrections');
      await tap(say.cancel);
      await openOwn('MQTT');
      await tap(exactly(own.start));
      await refused();
      await look('mqtt');
      await tap(say.cancel);

      await openOwn(own.jobs);
      await shows('.home li', own.unexported);
      await look('jobs');
      await tap(own.deleteJob('day.job'));
      await shows('dialog', own.deleteUnexported);
      await look('delete');
      await tap(exactly(own.delete));
      await shows('.home', own.purpose);
    },
    240_000,
  );
}
