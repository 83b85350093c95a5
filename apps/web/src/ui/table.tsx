import { type ReactNode, useState } from "react";
import { type Format, plain } from "../format/figures.ts";
import { useSettings } from "./setting.ts";

export interface Column<Row> {
  readonly title: string;
  /** Shown on hover. */
  readonly help?: string;
  /** A heading that it shares with its neighbours. */
  readonly group?: string;
  /** Figures line up on the right, prose wraps, and a name is cut short. */
  readonly style?: "figure" | "prose" | "name" | "controls";
  cell(row: Row): ReactNode;
  /** What the rows sort by. */
  order?(row: Row): number | string | null | undefined;
}

type Extra<Row> = Partial<Column<Row>>;

export function figureColumn<Row>(
  title: string,
  read: (row: Row) => number | null | undefined,
  format: Format,
  extra: Extra<Row> = {},
): Column<Row> {
  return { title, style: "figure", cell: (row) => format(read(row)), order: read, ...extra };
}

export function textColumn<Row>(
  title: string,
  read: (row: Row) => string | null | undefined,
  extra: Extra<Row> = {},
): Column<Row> {
  return { title, cell: read, order: read, ...extra };
}

/** Leaves out the columns in which no row has a value other than zero. */
export function filledColumns<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Column<Row>[] {
  return columns.filter(({ order }) => !order || rows.some((row) => order(row)));
}

interface Sorting {
  readonly column: number;
  readonly direction: "ascending" | "descending";
}

/** Rows with no value go last in both directions. */
function sorted<Row>(rows: readonly Row[], { order }: Column<Row>, { direction }: Sorting): Row[] {
  const sign = direction === "ascending" ? 1 : -1;
  return rows.toSorted((first, second) => {
    const [a, b] = [order?.(first), order?.(second)];
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    return sign * (typeof a === "number" ? a - Number(b) : a.localeCompare(String(b)));
  });
}

function GroupRow<Row>({ columns }: { readonly columns: readonly Column<Row>[] }): ReactNode {
  const starts = [...columns.keys()].filter(
    (i) => i === 0 || columns[i]!.group !== columns[i - 1]!.group,
  );
  return (
    <tr className="groups">
      {starts.map((start, i) => {
        const { group } = columns[start]!;
        const span = (starts[i + 1] ?? columns.length) - start;
        if (!group) return <td key={start} colSpan={span} />;
        return (
          <th key={start} colSpan={span} scope="colgroup">
            <span>{group}</span>
          </th>
        );
      })}
    </tr>
  );
}

interface TableProps<Row> {
  /** For screen readers. */
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** Needed where a row holds controls with a state of their own. */
  keyOf?(row: Row): string;
  /** The rows to stress, such as the best model. */
  marked?(row: Row): boolean;
  /** A last row, which is never sorted. */
  readonly total?: Row;
  readonly sortable?: boolean;
  /** How many rows to show until the reader asks for all. */
  readonly limit?: number;
}

/** The first column names its row. */
export function Table<Row>(props: TableProps<Row>): ReactNode {
  const { label, columns, rows, keyOf, marked, total, sortable, limit = 100 } = props;
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const [whole, setWhole] = useState(useSettings().showsAll);
  const sortedBy = sorting && columns[sorting.column];
  const ordered = sortedBy ? sorted(rows, sortedBy, sorting) : rows;
  const shown = whole ? ordered : ordered.slice(0, limit);

  function sortBy(column: number): void {
    const first = columns[column]!.style === "figure" ? "descending" : "ascending";
    const other = sorting?.direction === "ascending" ? "descending" : "ascending";
    setSorting({ column, direction: sorting?.column === column ? other : first });
  }

  function heading({ title, help, style, order }: Column<Row>, i: number): ReactNode {
    const direction = sorting?.column === i ? sorting.direction : undefined;
    return (
      <th key={i} scope="col" className={style} title={help} aria-sort={direction}>
        {sortable && order ? (
          <button type="button" onClick={() => sortBy(i)}>
            {title}
          </button>
        ) : (
          <span className={style === "controls" ? "unseen" : undefined}>{title}</span>
        )}
      </th>
    );
  }

  function line(row: Row, position: number): ReactNode {
    const cells = columns.map(({ cell, style }, i) => {
      const Cell = i === 0 ? "th" : "td";
      return (
        <Cell key={i} scope={i === 0 ? "row" : undefined} className={style}>
          {cell(row)}
        </Cell>
      );
    });
    return (
      <tr key={keyOf?.(row) ?? position} className={marked?.(row) ? "marked" : undefined}>
        {cells}
      </tr>
    );
  }

  return (
    <>
      <Scroller>
        <table aria-label={label}>
          <thead>
            {columns.some(({ group }) => group) && <GroupRow columns={columns} />}
            <tr>{columns.map(heading)}</tr>
          </thead>
          <tbody>{shown.map(line)}</tbody>
          {total && <tfoot>{line(total, 0)}</tfoot>}
        </table>
      </Scroller>
      {shown.length < rows.length && (
        <footer>
          <button type="button" className="link" onClick={() => setWhole(true)}>
            Show all {plain(rows.length)} rows
          </button>
        </footer>
      )}
    </>
  );
}

/** Lets a wide table scroll sideways, by keyboard too. */
export function Scroller({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus
    <div className="scroller" tabIndex={0}>
      {children}
    </div>
  );
}
