import type { JSX } from 'preact';
import type { ExportRequest } from '../../../src/field/host';
import { EXPORT_FORMATS } from '../../../src/field/types';
import { failureMessage, type ViewProps } from '../frame/view';
import { download } from '../parts/download';
import { useBusy } from '../parts/form';
import { jobWords } from '../words/job';
import { useSpeech } from '../words/speech';

type Format = ExportRequest['format'];

const FORMAT_NAMES: Record<string, string> = {
  geojson: 'GeoJSON',
  landxml: 'LandXML',
  inframodel: 'Inframodel',
  shapefile: 'Shapefile',
};

export function Export({ host, slots, live, tell }: ViewProps): JSX.Element {
  const say = useSpeech(jobWords);
  const [, run] = useBusy();
  const field = live.heard?.field;
  const save = async (format: Format): Promise<void> => {
    try {
      const file = await host.export({ format, language: say.locale });
      await (slots.save ?? download)(file);
      const details = file.notices.map(say.notice);
      if (details.length > 0) tell({ title: say.exported, tone: 'caution', details });
    } catch (error) {
      tell(failureMessage(error, say));
    }
  };
  const reports: Record<string, string> = { html: say.printableReport, report: say.report };
  const names: Record<string, string> = { ...FORMAT_NAMES, ...reports, job: say.jobFile };
  const button = (format: Format): JSX.Element => (
    <button
      key={format}
      disabled={!live.linked || !(format === 'job' ? field?.job && field.setup : field?.storedCount)}
      onClick={() => run(() => save(format))}
    >
      {names[format] ?? format.toUpperCase()}
    </button>
  );
  return (
    <>
      <h3>{say.export}</h3>
      {EXPORT_FORMATS.filter((format) => format in reports).map(button)}
      <div class="formats">
        {EXPORT_FORMATS.filter((format) => !(format in reports)).map(button)}
        {button('job')}
      </div>
    </>
  );
}
