import {
  createGenericType,
  Domain,
  Infrastructure,
  Layer,
  Presentation,
  useGenericType,
  Zod2Ast,
  Zod2Ts,
  Zod2XMixin,
  Zod2XModel,
} from "@x/compat";
import { describe, expect, it } from "vitest";
import { z } from "zod/v4";
import { declarations } from "./declarations.js";
import { AddBook, AddedBook, application, catalogue } from "./library.js";

const typesOf = (layer, ...options) => declarations(layer.transpile(Zod2Ts, ...options));

const IMPORT = 'import * as CATALOGUE from "./book.entity";';
const ADD = declarations(`export interface AddBookDto {
  title: CATALOGUE.BookTitle; pages?: number; genre: CATALOGUE.Genre;
}`);
const ADDED = declarations(`export interface AddedBookDto {
  id: string; title: CATALOGUE.BookTitle; pages?: number; addedAt: Date;
}`);

describe("a layer", () => {
  it("names types after its properties, and makes aliases of its scalars only", () => {
    expect(typesOf(catalogue)).toBe(
      declarations(`export enum Genre { Novel = "Novel", Atlas = "Atlas", }
      export type BookTitle = string;
      export interface BookEntity { id: string; title: BookTitle; pages?: number; genre: Genre; }`),
    );
  });

  it("keeps the Schema at the end of a property's name, in its own file and in others", () => {
    class Users extends Zod2XModel {
      userSchema = z.object({ age: z.int() });
      role_schema = z.enum(["Admin"]);
      teamSchema = z.object({ lead: this.userSchema }).zod2x("Team");
      tag = z.string();
      tagSchema = z.array(this.tag);
    }
    Domain({ namespace: "USERS", file: "users" })(Users);
    class Dtos extends Zod2XModel {
      savedSchema = new Users().userSchema;
      list = z.array(new Users().role_schema);
    }
    expect(typesOf(application(Dtos))).toBe(
      declarations(`import * as USERS from "./users";
      export interface SavedSchema extends USERS.UserSchema {}
      export type List = USERS.RoleSchema[];`),
    );
    expect(typesOf(new Users())).toBe(
      declarations(`export interface UserSchema { age: number; }
      export enum RoleSchema { Admin = "Admin", }
      export interface Team { lead: UserSchema; }
      export type Tag = string;
      export type TagSchema = Tag[];`),
    );
  });

  it("imports the children of the schemas that it derives from another's", () => {
    class Dtos extends Zod2XModel {
      addBookDto = new AddBook().addBookDto;
      addedBookDto = new AddedBook().addedBookDto;
    }
    expect(typesOf(application(Dtos))).toBe(`${IMPORT} ${ADD} ${ADDED}`);
  });

  it("can be mixed from parts", () => {
    class Dtos extends Zod2XMixin([AddBook, AddedBook], Zod2XModel) {}
    expect(typesOf(application(Dtos))).toBe(`${IMPORT} ${ADD} ${ADDED}`);
  });

  const redeclaring = () =>
    class Dtos extends Zod2XMixin([AddBook], Zod2XModel) {
      foundBook = catalogue.bookEntity;
    };

  it("extends another layer's type that it declares again", () => {
    expect(typesOf(application(redeclaring()))).toBe(
      `${IMPORT} ${ADD} export interface FoundBook extends CATALOGUE.BookEntity {}`,
    );
  });

  it("only refers to it without externalInheritance", () => {
    const layer = application(redeclaring(), {
      externalInheritance: false,
      skipLayerInterface: false,
    });
    expect(typesOf(layer)).toBe(
      `${IMPORT} ${ADD} export interface Dtos { addBookDto: AddBookDto; foundBook: CATALOGUE.BookEntity; }`,
    );
  });

  it("makes aliases of aliases, with or without z.lazy", () => {
    class Dtos extends redeclaring() {
      addAgain = this.addBookDto;
      foundAgain = this.foundBook;
      foundLazily = z.lazy(() => this.foundBook);
    }
    expect(typesOf(application(Dtos))).toContain(
      "export type AddAgain = AddBookDto; export type FoundAgain = FoundBook; export type FoundLazily = FoundBook;",
    );
  });

  it("keeps only its arrays as aliases without basicTypes", () => {
    class Dtos extends Zod2XModel {
      word = z.string();
      words = z.array(this.word);
    }
    expect(typesOf(application(Dtos, { basicTypes: false }))).toBe("export type Words = string[];");
  });

  it("passes options to the transpiler and to the AST, and aliases another layer's union", () => {
    const inner = new (Domain({ namespace: "KEYS", file: "keys" })(
      class extends Zod2XModel {
        key = z.union([z.string(), z.int()]);
      },
    ))();
    const outer = application(
      class extends Zod2XModel {
        bookKey = inner.key;
      },
    );
    expect(() => typesOf(outer)).toThrow("bookKey: A union should");
    expect(outer.transpile(Zod2Ts, { header: "Keys" }, { strict: false })).toMatch(
      /^\/\/ Keys\n[\s\S]*export type BookKey = KEYS\.Key;/,
    );
  });

  it("may be custom, and may not use an outer one", () => {
    const screens = new (Presentation({ namespace: "SCREENS", file: "screens" })(
      class extends Zod2XModel {
        row = z.object({ text: z.string() });
      },
    ))();
    const at = (index) =>
      new (Layer({ namespace: "REPORTS", file: "reports", index })(
        class extends Zod2XModel {
          rows = z.array(screens.row);
        },
      ))();
    expect(typesOf(at(4))).toContain("export type Rows = SCREENS.Row[];");
    expect(() => typesOf(at(2))).toThrow(/REPORTS \(index 2\) uses the outer layer SCREENS/);
  });

  it("gives one of its types to Zod2Ast", () => {
    const nodes = new Zod2Ast().build(catalogue.bookTitle);
    expect(declarations(new Zod2Ts().transpile(nodes))).toBe("export type BookTitle = string;");
  });

  it("says so when it has no decorator", () => {
    class Bare extends Zod2XModel {
      word = z.string();
    }
    expect(() => typesOf(new Bare())).toThrow("Bare is not a layer with schemas");
  });
});

it("generics become TypeScript's own", () => {
  class Replies extends Zod2XModel {
    Found = z.object({ found: z.literal(true), hit: createGenericType("T") });
    Missed = z.object({ found: z.literal(false), hints: z.record(z.string(), z.any()).optional() });
    Shelf = z.object({ row: z.int() });
    FoundShelf = useGenericType(this.Found, { hit: this.Shelf });
    Search = z.object({
      named: z.lazy(() => this.FoundShelf),
      inline: useGenericType(this.Found, { hit: this.Shelf }),
    });
    Reply = z.lazy(() =>
      z.discriminatedUnion("found", [
        useGenericType(this.Found, { hit: this.Shelf }, true),
        this.Missed,
      ]),
    );
  }
  Infrastructure({ namespace: "REPLIES", file: "replies" })(Replies);
  expect(typesOf(new Replies())).toBe(
    declarations(`export interface Found<T> { found: true; hit: T; }
    export interface Missed { found: false; hints?: Record<string, any>; }
    export interface Shelf { row: number; }
    export interface FoundShelf extends Found<Shelf> {}
    export interface Search { named: FoundShelf; inline: Found<Shelf>; }
    export type Reply = Found<Shelf> | Missed;`),
  );
});
