// The routes that drive the day's work. Whatever comes in is checked for its type here, and for its sense by the session.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { latestById } from '../../../src/field/as-staked';
import { EXPORT_FORMATS, type FieldSession, type Target } from '../../../src/field/types';
import { attachment, readBody, readJson, Refusal, send, sendJson } from './http';
import {
  MAX_UPLOAD_BYTES,
  type PointColumns,
  type StoredList,
  WARNINGS_HEADER,
} from '../../../src/field/protocol';

export type Route = (request: IncomingMessage, response: ServerResponse, query: URLSearchParams) => unknown;

type Body = Record<string, unknown>;
type Kinds = { string: string; number: number; boolean: boolean };

const MAX_FILE_NAME_LENGTH = 255;

const invalid = (message: string): Refusal => new Refusal(400, 'invalid-input', message);

function required<Kind extends keyof Kinds>(body: Body, name: string, kind: Kind): Kinds[Kind] {
  if (typeof body[name] !== kind) throw invalid(`"${name}" must be a ${kind}`);
  return body[name] as Kinds[Kind];
}

function optional<Kind extends keyof Kinds>(body: Body, name: string, kind: Kind): Kinds[Kind] | undefined {
  return body[name] === undefined ? undefined : required(body, name, kind);
}

function readTarget(value: unknown): Target | null {
  if (value === null) return null;
  const body = Object(value) as Body;
  if (body.kind === 'nearest') return { kind: 'nearest' };
  if (body.kind === 'point') return { kind: 'point', id: required(body, 'id', 'string') };
  if (body.kind !== 'line') throw invalid('"target" must be null, or of the kind point, line or nearest');
  return {
    kind: 'line',
    from: required(body, 'from', 'string'),
    to: required(body, 'to', 'string'),
    interval: optional(body, 'interval', 'number'),
    station: optional(body, 'station', 'number'),
  };
}

function control(session: FieldSession, body: Body): void {
  switch (body.action) {
    case 'target':
      return session.setTarget(readTarget(body.target));
    case 'antenna-height':
      return session.setAntennaHeight(required(body, 'metres', 'number'));
    case 'tolerance':
      return session.setTolerance(required(body, 'metres', 'number'));
    case 'next':
    case 'previous':
    case 'nearest':
    case 'cancel':
      return session[body.action]();
    default:
      throw invalid('"action" must be target, next, previous, nearest, antenna-height, tolerance or cancel');
  }
}

function pointColumns({ designPoints }: FieldSession): PointColumns {
  return {
    id: designPoints.map((point) => point.id),
    easting: designPoints.map((point) => point.easting),
    northing: designPoints.map((point) => point.northing),
    height: designPoints.map((point) => point.height),
    code: designPoints.map((point) => point.code),
  };
}

function storedList({ stakedIds, storedPoints }: FieldSession): StoredList {
  const latest = latestById(storedPoints);
  return {
    staked: [...stakedIds],
    points: [...latest.values()].map(({ id, code, easting, northing, height, quality, override }) => ({
      id,
      code,
      easting,
      northing,
      height,
      quality,
      override,
    })),
  };
}

export function fieldRoutes(session: FieldSession): Record<string, Route> {
  // One copy serves every page, however slowly each reads it.
  let points = { revision: NaN, json: Buffer.alloc(0) };
  let importing = false;

  return {
    'GET /api/points'(_, response) {
      const { revision } = session.state();
      if (revision !== points.revision) {
        points = { revision, json: Buffer.from(JSON.stringify(pointColumns(session))) };
      }
      sendJson(response, points.json);
    },

    async 'POST /api/points'(request, response, query) {
      if (importing)
        throw new Refusal(409, 'busy', 'another file is being imported; try again when it is in');
      importing = true;
      try {
        const bytes = await readBody(request, 'application/octet-stream', MAX_UPLOAD_BYTES);
        const name = query.get('name')?.slice(-MAX_FILE_NAME_LENGTH) ?? 'the upload';
        sendJson(response, JSON.stringify(await session.importPoints(bytes, name)));
      } finally {
        importing = false;
      }
    },

    'GET /api/stored': (_, response) => sendJson(response, JSON.stringify(storedList(session))),

    async 'POST /api/stored'(request, response) {
      const body = await readJson(request);
      const result = await session.store({
        id: optional(body, 'id', 'string'),
        code: optional(body, 'code', 'string'),
        override: optional(body, 'override', 'boolean'),
      });
      sendJson(response, JSON.stringify(result));
    },

    async 'POST /api/control'(request, response) {
      control(session, await readJson(request));
      sendJson(response, JSON.stringify(session.state()));
    },

    async 'GET /api/export'(_, response, query) {
      const format = EXPORT_FORMATS.find((known) => known === query.get('format'));
      if (!format) throw invalid(`"format" must be one of ${EXPORT_FORMATS.join(', ')}`);
      const { name, mediaType, bytes, warnings } = await session.export(format);
      send(response, bytes, {
        'content-type': mediaType,
        'content-disposition': attachment(name),
        [WARNINGS_HEADER]: encodeURIComponent(JSON.stringify(warnings)),
      });
    },
  };
}
