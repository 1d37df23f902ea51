const LF = 0x0a;

/** The whole lines that each chunk completes, a character a byte and without the LF. An overlong line is cut short. */
export async function* linesOf(
  chunks: AsyncIterable<Buffer>,
  maxLineBytes: number,
): AsyncGenerator<string[]> {
  const { ReadlineParser } = await import('@serialport/parser-readline');
  const parser = new ReadlineParser({ encoding: 'latin1' });
  const lines: string[] = [];
  // Each line is a `data` event only in a flowing stream, which it is from the next tick on.
  parser.on('data', (line: string) => lines.push(line));
  await new Promise((resolve) => process.nextTick(resolve));
  // The parser has no cap of its own, and is quadratic on a line without end.
  let held = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(LF) + 1;
    if (end > 0) {
      parser.write(chunk.subarray(0, end));
      held = 0;
    }
    const rest = chunk.subarray(end, end + maxLineBytes - held);
    if (rest.length > 0) parser.write(rest);
    held += rest.length;
    if (lines.length > 0) yield lines.splice(0);
  }
}
