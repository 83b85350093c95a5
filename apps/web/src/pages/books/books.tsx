import type { ReactNode } from "react";
import { Link } from "wouter";
import { graphql } from "../../api/document.ts";
import { useData } from "../../api/use-data.ts";
import { plain } from "../../format/figures.ts";
import { instant } from "../../format/times.ts";
import { firstFew, quantity } from "../../format/words.ts";
import { MutationForm } from "../../forms/mutation-form.tsx";
import { MUTATIONS } from "../../generated/mutations.ts";
import type { BooksQuery } from "../../generated/types.ts";
import { Only } from "../../shell/caller.tsx";
import { useControlColumn } from "../../shell/control-column.tsx";
import { FormButton } from "../../shell/links.tsx";
import { Page } from "../../shell/page.tsx";
import { PAGER, Pager, useAfter } from "../../shell/pager.tsx";
import { address } from "../../shell/url-settings.tsx";
import { DeleteButton } from "../../ui/action-button.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Empty } from "../../ui/notice.tsx";
import { Panel } from "../../ui/panel.tsx";
import { figureColumn, Table, textColumn } from "../../ui/table.tsx";
import { BookActions } from "./book.tsx";
import { SCENARIO, ScenarioForm, Scenarios } from "./scenarios.tsx";

const BOOKS = graphql(
  `query Books($after: String) {
    books(first: 50, after: $after) {
      nodes { name positionCount underlyings updatedAt }
      pageInfo { ...Pager }
    }
    firms(first: 500) { nodes { name simulated } pageInfo { hasNextPage } }
    scenarios { ...ScenarioRow }
  }`,
  PAGER,
  SCENARIO,
);

const DELETE = graphql(`mutation DeleteBook($name: String!) { deleteBook(name: $name) }`);

function BookList({ books: { nodes, pageInfo } }: Pick<BooksQuery, "books">): ReactNode {
  const controls = useControlColumn<(typeof nodes)[number]>("ANALYST", ({ name }) => (
    <>
      <BookActions name={name} />
      <DeleteButton name={name} mutation={DELETE} confirm="Its runs stay." />
    </>
  ));
  return (
    <Panel title="Stored books" actions={<FormButton form="book">Import a book</FormButton>}>
      {nodes.length === 0 ? (
        <Empty title="No books">
          A book is a file of cash, and of stocks, futures and options on stored instruments.
        </Empty>
      ) : (
        <Table<(typeof nodes)[number]>
          label="Books"
          rows={nodes}
          keyOf={({ name }) => name}
          columns={[
            {
              title: "Name",
              style: "name",
              cell: ({ name }) => <Link href={address("/books/view", { name })}>{name}</Link>,
            },
            figureColumn("Positions", ({ positionCount }) => positionCount, plain),
            textColumn("Underlyings", ({ underlyings }) => firstFew(underlyings, 6), {
              style: "prose",
            }),
            textColumn("Imported", ({ updatedAt }) => instant(updatedAt)),
            ...controls,
          ]}
        />
      )}
      <Pager page={pageInfo} />
    </Panel>
  );
}

function Firms({ firms: { nodes, pageInfo } }: Pick<BooksQuery, "firms">): ReactNode {
  const simulated = nodes.filter((each) => each.simulated).length;
  const count = `${pageInfo.hasNextPage ? "Over " : ""}${quantity(nodes.length, "firm")}${simulated > 0 ? `, ${plain(simulated)} of them simulated` : ""}.`;
  return (
    <Panel
      title="Firms with filings"
      note={nodes.length > 0 && count}
      actions={<FormButton form="filings">Import filings</FormButton>}
    >
      {nodes.length === 0 ? (
        <Empty title="No firms">A capital run reads their daily filings.</Empty>
      ) : (
        <p className="lead-in">
          {firstFew(
            nodes.map(({ name }) => name),
            40,
          )}
        </p>
      )}
    </Panel>
  );
}

export function BooksPage(): ReactNode {
  return (
    <Page
      title="Books"
      note="What runs on books and on capital read: positions, scenarios and firms' filings."
    >
      <Loaded from={useData(BOOKS, { after: useAfter() })}>
        {({ books, firms, scenarios }) => (
          <>
            <Only least="ANALYST">
              <MutationForm
                name="book"
                title="Import a book"
                action="Import"
                warns
                mutation={MUTATIONS.importBook}
              />
              <MutationForm
                name="filings"
                title="Import filings"
                action="Import"
                warns
                mutation={MUTATIONS.importFilings}
              />
              <ScenarioForm scenarios={scenarios} />
            </Only>
            <BookList books={books} />
            <Scenarios scenarios={scenarios} />
            <Firms firms={firms} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
