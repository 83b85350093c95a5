import type { ReactNode } from "react";
import { Link } from "wouter";
import { type DataOf, graphql } from "../../api/document.ts";
import { useData } from "../../api/use-data.ts";
import { level, plain } from "../../format/figures.ts";
import { instant } from "../../format/times.ts";
import { capitalised, quantity } from "../../format/words.ts";
import { kindOf } from "../../kinds/catalogue.ts";
import { Only } from "../../shell/caller.tsx";
import { InstrumentLink } from "../../shell/links.tsx";
import { Page } from "../../shell/page.tsx";
import { PAGER, Pager, useAfter } from "../../shell/pager.tsx";
import { address } from "../../shell/url-settings.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Panel } from "../../ui/panel.tsx";
import { useSetting } from "../../ui/setting.ts";
import { figureColumn, filledColumns, Table, textColumn } from "../../ui/table.tsx";

const BOOK = graphql(
  `query StoredBook($name: String!, $after: String) {
    book(name: $name) {
      name positionCount updatedAt
      positions(first: 100, after: $after) {
        nodes {
          line underlying type quantity multiplier strike expiry style currency
          volatility price dividendYield onFuture volatilitySeries proxy date
        }
        pageInfo { ...Pager }
      }
    }
  }`,
  PAGER,
);

type Book = NonNullable<DataOf<typeof BOOK>["book"]>;
type Position = Book["positions"]["nodes"][number];

/** The runs that can be queued on a stored book. */
export function BookActions({ name }: { readonly name: string }): ReactNode {
  const formOf = (kind: string): string =>
    address("/runs/new", { kind: kindOf(kind).title, book: name });
  return (
    <Only least="ANALYST">
      <Link className="button" href={formOf("book")}>
        New run
      </Link>
      <Link className="button" href={formOf("backtest-book")}>
        New backtest
      </Link>
    </Only>
  );
}

function BookView({ name, positionCount, updatedAt, positions }: Book): ReactNode {
  return (
    <Page
      title={name}
      note={`${quantity(positionCount, "position")}, imported ${instant(updatedAt)}.`}
      actions={<BookActions name={name} />}
    >
      <Panel title="Positions" note="As they were read from the file.">
        <Table<Position>
          label="Positions"
          rows={positions.nodes}
          columns={[
            {
              title: "Underlying",
              style: "name",
              cell: ({ underlying, type }) =>
                type === "cash" ? underlying : <InstrumentLink symbol={underlying} />,
            },
            ...filledColumns(positions.nodes, [
              textColumn(
                "Type",
                ({ type, onFuture }) => `${capitalised(type)}${onFuture ? " on a future" : ""}`,
              ),
              figureColumn("Quantity", (each) => each.quantity, plain),
              figureColumn("Multiplier", ({ multiplier }) => multiplier, plain),
              textColumn("Currency", ({ currency }) => currency),
              figureColumn("Strike", ({ strike }) => strike, plain),
              textColumn("Expiry", ({ expiry }) => expiry),
              textColumn("Style", ({ style }) => style && capitalised(style)),
              figureColumn("Premium", ({ price }) => price, plain),
              figureColumn("Dividend yield", ({ dividendYield }) => dividendYield, level),
              figureColumn("Volatility", ({ volatility }) => volatility, level),
              textColumn("Volatility series", ({ volatilitySeries }) => volatilitySeries),
              textColumn("Proxy", ({ proxy }) => proxy),
              textColumn("Date", ({ date }) => date),
              figureColumn("Line", ({ line }) => line, plain),
            ]),
          ]}
        />
        <Pager page={positions.pageInfo} />
      </Panel>
    </Page>
  );
}

export function BookPage(): ReactNode {
  const [name] = useSetting("name");
  return (
    <Loaded from={useData(BOOK, { name, after: useAfter() })}>
      {({ book }) =>
        book ? (
          <BookView {...book} />
        ) : (
          <Page title="No such book" note={`Nothing is stored as "${name}".`} />
        )
      }
    </Loaded>
  );
}
