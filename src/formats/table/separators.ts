export const SEPARATORS = { semicolon: ';', tab: '\t', comma: ',', pipe: '|', space: ' ' };

/** Excel's first line, which a spreadsheet may have saved again with quotation marks and empty cells. */
export const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\s*$/i;
