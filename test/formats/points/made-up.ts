// Small workbooks and Shapefiles, built by hand for what GDAL never writes.

/** A .shp of PointZ shapes, from lists of X, Y and Z. */
export function shpOf(points) {
  const bytes = Buffer.alloc(100 + 36 * points.length);
  bytes.writeInt32BE(9994, 0);
  bytes.writeInt32BE(bytes.length / 2, 24);
  points.forEach((point, index) => {
    const at = 100 + 36 * index;
    bytes.writeInt32BE(index + 1, at);
    bytes.writeInt32BE(14, at + 4);
    bytes.writeInt32LE(11, at + 8);
    point.forEach((value, axis) => bytes.writeDoubleLE(value, at + 12 + 8 * axis));
  });
  return bytes;
}

/** A .dbf whose fields are 16 wide. A text has a character for each byte. */
export function dbfOf(rows, { deleted = -1, driver = 0 } = {}) {
  const names = Object.keys(rows[0]);
  const head = Buffer.alloc(33 + 32 * names.length);
  head[0] = 3;
  head.writeUInt32LE(rows.length, 4);
  head.writeUInt16LE(head.length, 8);
  head.writeUInt16LE(1 + 16 * names.length, 10);
  head[29] = driver;
  names.forEach((name, index) => {
    head.write(name.padEnd(11, '\0') + (typeof rows[0][name] === 'number' ? 'N' : 'C'), 32 + 32 * index);
    head[48 + 32 * index] = 16;
  });
  head[head.length - 1] = 0x0d;
  const lines = rows.map(
    (row, index) =>
      (index === deleted ? '*' : ' ') + names.map((name) => String(row[name]).padEnd(16)).join(''),
  );
  return Buffer.concat([head, Buffer.from(lines.join(''), 'latin1')]);
}

/** Styles 1 and 2: a day and a month, and three digits. */
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
  '<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>';

/** The files of a workbook. A cell is a number, a text, null, or `{ xml }` for what follows its reference. */
export function workbookParts(sheets, hidden = []) {
  const strings = [];
  function cellOf(value, column, row) {
    if (value === null) return '';
    const shared = () => ` t="s"><v>${strings.push(value) - 1}</v>`;
    const rest = typeof value === 'number' ? `><v>${value.toPrecision(17)}</v>` : (value.xml ?? shared());
    return `<c r="${String.fromCharCode(65 + column)}${row}"${rest}</c>`;
  }
  const rowOf = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellOf(cell, column, index + 1)).join('')}</row>`;
  const names = Object.keys(sheets);
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://example.org/${type}" Target="${target}"/>`;
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, n) => `<sheet name="${name}"${hidden.includes(name) ? ' state="hidden"' : ''} r:id="r${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, n) => link(`r${n}`, 'worksheet', `worksheets/sheet${n + 1}.xml`)).join('')}${link('s', 'sharedStrings', '/xl/sharedStrings.xml')}${link('t', 'styles', 'styles.xml')}</Relationships>`,
    'xl/styles.xml': STYLES,
  };
  names.forEach((name, n) => {
    files[`xl/worksheets/sheet${n + 1}.xml`] =
      `<worksheet><sheetData>${sheets[name].map(rowOf).join('')}</sheetData></worksheet>`;
  });
  files['xl/sharedStrings.xml'] = `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`;
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
}
