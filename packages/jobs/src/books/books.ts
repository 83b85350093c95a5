import { readBook, underlyingsOf } from "@tailmark/analyses/valuation";
import type { Database, Prisma } from "@tailmark/db";
import { InputError, quote, type SourceFile, type TableOptions } from "@tailmark/market-data";
import type { Position } from "@tailmark/market-data/books";
import { storedPrices } from "../inputs/stored-prices.ts";

export type StoredBook = Prisma.BookGetPayload<{ omit: { positions: true } }>;

/** Stores a positions file under a name, in place of any book of that name; or on any fault nothing. */
export async function importBook(
  database: Database,
  name: string,
  file: SourceFile,
  fileOptions?: TableOptions,
): Promise<{ book: StoredBook; warnings: string[] }> {
  if (name !== name.trim() || !/^[^\p{Cc}\p{Cs}]{1,100}$/u.test(name)) {
    const message =
      "a book's name has 1 to 100 characters, on one line and with no space at either end";
    throw new InputError("BAD_INPUT", "name", message);
  }
  const { positions, warnings } = await readBook(
    { positions: file, fileOptions },
    storedPrices(database),
  );
  const state = {
    positions: JSON.stringify(positions),
    positionCount: positions.length,
    underlyings: underlyingsOf(positions),
  };
  const book = await database.prisma.book.upsert({
    where: { name },
    create: { name, ...state },
    update: state,
  });
  return { book, warnings };
}

function noSuchBook(name: string): InputError {
  return new InputError("NOT_FOUND", "book", `there is no book ${quote(name)}`);
}

export async function bookPositions({ prisma }: Database, name: string): Promise<Position[]> {
  const book = await prisma.book.findUnique({ where: { name } });
  if (!book) throw noSuchBook(name);
  return JSON.parse(book.positions);
}

export async function deleteBook({ prisma }: Database, name: string): Promise<void> {
  if ((await prisma.book.deleteMany({ where: { name } })).count === 0) throw noSuchBook(name);
}
