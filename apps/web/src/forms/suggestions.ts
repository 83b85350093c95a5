import { type Document, graphql } from "../api/document.ts";
import { firstFew, quantity } from "../format/words.ts";

export interface Suggestion {
  readonly label: string;
  readonly note?: string;
  /** What choosing it enters, if not its label. */
  readonly values?: readonly string[];
}

/** Where a text control finds the values that it offers. */
export interface Source<Data = unknown> {
  readonly query: Document<Data, { search?: string }>;
  /** The server filters by what has been typed, because the whole list may be long. */
  readonly searched?: boolean;
  read(data: Data): Suggestion[];
}

function source<Data>(
  query: Document<Data, unknown>,
  read: (data: Data) => Suggestion[],
  searched = false,
): Source {
  return { query: query as Source["query"], read, searched };
}

const MODELS = source(
  graphql(`query ModelChoices { modelCatalogue { models { id description } } }`),
  ({ modelCatalogue }) =>
    modelCatalogue.models.map(({ id, description }) => ({ label: id, note: description })),
);

const INSTRUMENTS = source(
  graphql(`query InstrumentChoices($search: String) {
    instruments(search: $search, first: 50) { nodes { symbol observations } }
    watchlists { name symbols }
  }`),
  ({ instruments, watchlists }) => [
    ...instruments.nodes.map(({ symbol, observations }) => ({
      label: symbol,
      note: quantity(observations, "price"),
    })),
    ...watchlists.map(({ name, symbols }) => ({
      label: name,
      note: `Watchlist: ${firstFew(symbols)}`,
      values: symbols,
    })),
  ],
  true,
);

const WATCHLISTS = source(
  graphql(`query WatchlistChoices { watchlists { name symbols } }`),
  ({ watchlists }) =>
    watchlists.map(({ name, symbols }) => ({ label: name, note: firstFew(symbols) })),
);

const BOOKS = source(
  graphql(`query BookChoices { books(first: 500) { nodes { name positionCount } } }`),
  ({ books }) =>
    books.nodes.map(({ name, positionCount }) => ({
      label: name,
      note: quantity(positionCount, "position"),
    })),
);

const FIRMS = source(
  graphql(`query FirmChoices { firms(first: 500) { nodes { name } } }`),
  ({ firms }) => firms.nodes.map(({ name }) => ({ label: name })),
);

const SCENARIOS = source(
  graphql(`query ScenarioChoices { scenarios { name description } }`),
  ({ scenarios }) => scenarios.map(({ name, description }) => ({ label: name, note: description })),
);

/** By the name of the argument or option, in whichever form it turns up. */
export const SOURCES: Readonly<Record<string, Source>> = {
  model: MODELS,
  models: MODELS,
  instruments: INSTRUMENTS,
  symbols: INSTRUMENTS,
  fund: INSTRUMENTS,
  index: INSTRUMENTS,
  underlying: INSTRUMENTS,
  market: INSTRUMENTS,
  watchlist: WATCHLISTS,
  book: BOOKS,
  firms: FIRMS,
  scenarios: SCENARIOS,
};
