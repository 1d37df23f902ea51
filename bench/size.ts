import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Row } from './measure';

function gzippedBytes(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

export function* measure(): Generator<Row> {
  const peer = gzippedBytes("export { default } from 'proj4'");
  for (const name of ['createProjector', 'createPipeline']) {
    const ours = gzippedBytes(`export { ${name} } from 'gridfix'`);
    yield {
      work: `A bundle of \`${name}\`, minified and gzipped`,
      ours: `${(ours / 1000).toFixed(1)} kB`,
      peer: `proj4js, ${(peer / 1000).toFixed(1)} kB`,
      result: `${(peer / ours).toFixed(1)}×`,
    };
  }
}
