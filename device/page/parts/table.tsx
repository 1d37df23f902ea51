import type { JSX } from 'preact';

interface TableProps {
  label: string;
  head: string[];
  /** The first cell names its row, and the others are set to the right. */
  rows: string[][];
}

export function Table({ label, head, rows }: TableProps): JSX.Element {
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {head.map((title, column) => (
            <th key={column} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
