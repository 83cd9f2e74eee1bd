import { Application, Domain, extendZod, Zod2XModel } from "@x/compat";
import { z } from "zod/v4";

extendZod(z);

const unnamedId = z.uuid();

export const catalogue = new (Domain({ namespace: "CATALOGUE", file: "book.entity" })(
  class extends Zod2XModel {
    kind = z.enum(["Novel", "Atlas"]).zod2x("Genre");
    bookTitle = z.string().min(1);
    bookEntity = z.object({
      id: unnamedId,
      title: this.bookTitle,
      pages: z.int().nonnegative().optional(),
      genre: this.kind,
    });
  },
))();

/** An instance of `model` as an application layer. */
export function application(model, options = {}) {
  return new (Application({ namespace: "BOOK_DTOS", file: "book.dtos", ...options })(model))();
}

export class AddBook {
  addBookDto = catalogue.bookEntity.omit({ id: true });
}

export class AddedBook {
  addedBookDto = catalogue.bookEntity.omit({ genre: true }).extend({ addedAt: z.date() });
}
