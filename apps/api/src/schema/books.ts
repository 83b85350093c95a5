import { resolveArrayConnection } from "@pothos/plugin-relay";
import { parseOptions } from "@tailmark/analyses";
import { bookPositions, deleteBook, importBook, type StoredBook } from "@tailmark/jobs";
import { tableOptions } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { builder } from "../builder.ts";
import { FILE_OPTIONS } from "./file-arguments.ts";
import { checkPage, PAGE_SIZES } from "./paging.ts";
import { uploadedFile } from "./uploads.ts";

const PositionType = builder.objectRef<Position>("Position").implement({
  description: "One row of a positions file.",
  fields: (t) => ({
    line: t.exposeInt("line", { description: "Its line in the file." }),
    underlying: t.exposeString("underlying", {
      description: "The instrument's symbol, or a name for cash.",
    }),
    type: t.exposeString("type", { description: "stock, future, call, put or cash." }),
    quantity: t.exposeFloat("quantity", {
      description: "Contracts, shares or an amount of cash; negative if short.",
    }),
    multiplier: t.exposeFloat("multiplier", {
      description: "The units of the underlying in one contract.",
    }),
    strike: t.exposeFloat("strike", {
      nullable: true,
      description: "An option's strike, in money.",
    }),
    expiry: t.exposeString("expiry", {
      nullable: true,
      description: "The ISO date on which it expires.",
    }),
    volatility: t.exposeFloat("volatility", {
      nullable: true,
      description: "An option's own annual volatility, as a fraction.",
    }),
    price: t.exposeFloat("price", {
      nullable: true,
      description: "An option's premium on one unit, in money.",
    }),
    dividendYield: t.exposeFloat("dividendYield", {
      nullable: true,
      description: "The annual yield of an option's underlying, as a fraction.",
    }),
    onFuture: t.boolean({
      description: "Whether it is an option on a future.",
      resolve: ({ onFuture = false }) => onFuture,
    }),
    style: t.exposeString("style", {
      nullable: true,
      description: "An option's exercise style, european or american; null if its row gives none.",
    }),
    currency: t.exposeString("currency", {
      nullable: true,
      description: "The ISO code of the underlying's price or of the cash; GBX is pence.",
    }),
    volatilitySeries: t.exposeString("volatilitySeries", {
      nullable: true,
      description: "The symbol of the series that an option's implied volatility moves with.",
    }),
    proxy: t.exposeString("proxy", {
      nullable: true,
      description: "The symbol of the series that stands in for the underlying's missing past.",
    }),
    date: t.exposeString("date", {
      nullable: true,
      description: "The ISO date from which it is held, in a book with dated positions.",
    }),
  }),
});

export const PositionConnection = builder.connectionObject(
  { type: PositionType, name: "PositionConnection" },
  { name: "PositionEdge" },
);

const Book = builder.prismaObject("Book", {
  description: "A named set of positions.",
  select: { name: true },
  fields: (t) => ({
    id: t.exposeID("id", { description: "Its id, which never changes." }),
    name: t.exposeString("name", { description: "Its unique name." }),
    positionCount: t.exposeInt("positionCount", { description: "The number of its positions." }),
    underlyings: t.exposeStringList("underlyings", {
      description: "The symbols that they are on.",
    }),
    updatedAt: t.expose("updatedAt", {
      type: "DateTime",
      description: "When it was last imported.",
    }),
    positions: t.field({
      type: PositionConnection,
      description: "Its positions, in the order of their file.",
      args: t.arg.connectionArgs(),
      async resolve({ name }, args, { services }) {
        checkPage(args);
        return resolveArrayConnection(
          { args, ...PAGE_SIZES },
          await bookPositions(services.database, name),
        );
      },
    }),
  }),
});

const BookImport = builder
  .objectRef<{ book: StoredBook; warnings: string[] }>("BookImport")
  .implement({
    description: "The outcome of an import of a book.",
    fields: (t) => ({
      book: t.expose("book", { type: Book, description: "As it now stands." }),
      warnings: t.exposeStringList("warnings", {
        description: "What in the file deserves a look.",
      }),
    }),
  });

builder.queryFields((t) => ({
  book: t.prismaField({
    type: Book,
    nullable: true,
    description: "One stored book; null if there is none.",
    args: { name: t.arg.string({ required: true, description: "Its exact name." }) },
    resolve: (query, _root, { name }, { services }) =>
      services.database.prisma.book.findUnique({ ...query, where: { name } }),
  }),
  books: t.prismaConnection(
    {
      type: Book,
      cursor: "name",
      description: "The stored books, by name.",
      ...PAGE_SIZES,
      totalCount: (_root, _args, { services }) => services.database.prisma.book.count(),
      resolve(query, _root, args, { services }) {
        checkPage(args);
        return services.database.prisma.book.findMany({ ...query, orderBy: { name: "asc" } });
      },
    },
    { name: "BookConnection" },
    { name: "BookEdge" },
  ),
}));

builder.mutationFields((t) => ({
  importBook: t.field({
    type: BookImport,
    description:
      "Stores positions under a name, in place of any book of that name. Import their prices first.",
    args: {
      name: t.arg.string({ required: true, description: "The book's name." }),
      file: t.arg({ type: "File", required: true, description: "The positions." }),
      ...FILE_OPTIONS,
    },
    resolve: async (_root, { name, file, fileOptions }, { services }) =>
      importBook(
        services.database,
        name,
        await uploadedFile(file),
        parseOptions(tableOptions, fileOptions),
      ),
  }),
  deleteBook: t.string({
    description: "Deletes a stored book, and returns its name. Runs keep their own copy.",
    args: { name: t.arg.string({ required: true, description: "Its exact name." }) },
    resolve: (_root, { name }, { services }) =>
      deleteBook(services.database, name).then(() => name),
  }),
}));
