import { type ActionName, type InputOf, perform, type ResultOf } from './actions';
import { Feed } from './feed';
import { oneOf, optional, shape } from './input';
import type { Snapshot } from './protocol';
import { EXPORT_FORMATS, type FieldSession } from './types';

const checkExport = shape({
  format: oneOf([...EXPORT_FORMATS, 'job']),
  language: optional(oneOf(['en', 'es', 'fi'])),
});

export type ExportRequest = ReturnType<typeof checkExport>;
export type Exported = Awaited<ReturnType<FieldSession['export']>>;

/**
 * What the page's views run on. A refusal is a `GridfixError`; after any other failure it is unknown what was done.
 */
export interface Host {
  /** All that is true now. If `after` is the present snapshot's serial, it waits a moment for news. */
  state(after: number, signal?: AbortSignal): Promise<Snapshot>;
  act<Name extends ActionName>(name: Name, input?: InputOf<Name>, file?: Uint8Array): Promise<ResultOf<Name>>;
  export(request: ExportRequest): Promise<Exported>;
}

/** The host in the session's own process. Give it each fix and status after the session has had them. */
export class SessionHost extends Feed implements Host {
  act<Name extends ActionName>(
    name: Name,
    input?: InputOf<Name>,
    file?: Uint8Array,
  ): Promise<ResultOf<Name>> {
    return perform(this.parts.session, name, input, file);
  }

  async export(request: ExportRequest): Promise<Exported> {
    const { format, language } = checkExport(request, 'request');
    return this.parts.session.export(format, { language });
  }
}
