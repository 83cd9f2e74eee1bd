import {
  Application,
  createGenericType,
  Domain,
  extendZod,
  useGenericType,
  Zod2Ast,
  Zod2Cpp17,
  Zod2Go,
  Zod2Ts,
  Zod2XConverters,
  Zod2XModel,
  zod2JsonSchemaDefinitions,
  zodToProtobufService,
} from "@x/compat";
import { describe, expect, it } from "vitest";
import * as newest from "zod";
import { body } from "../../../targets/proto/test/support.js";
import { declarations } from "./declarations.js";
import { runAmong } from "./scratch.js";

const NAMES = ["zod-3.23", "zod-3.25", "zod/v3", "zod-3.25/v4", "zod-4.0", "zod-4.3"];
const releases = await Promise.all(NAMES.map(async (name) => [name, await import(name)]));

enum Grade {
  Low = 1,
  High = 2,
}

const typesOf = (schema, options?, astOptions?) =>
  declarations(new Zod2Ts(options).transpile(new Zod2Ast(astOptions).build(schema)));

function library(z) {
  extendZod(z);
  const Medium = z.enum(["Print", "Audio"]).zod2x("Medium");
  const Level = z.nativeEnum(Grade).describe("How hard.").zod2x("Level");
  const tag = (value) => z.literal(value).zod2x(Medium);
  const Book = z
    .object({ medium: tag("Print"), pages: z.number().int(), level: Level })
    .zod2x("Book");
  const Tape = z
    .object({ medium: tag("Audio").describe("Spoken."), low: z.literal(Grade.Low).zod2x(Level) })
    .zod2x("Tape");
  const Title = z.discriminatedUnion("medium", [Book, Tape]).zod2x("Title");
  const Shelf = z
    .object({
      titles: z.array(Title),
      first: Book.describe("On display.").optional(),
      signed: Book.extend({ by: z.string() }),
      filled: z.date(),
      next: z.lazy(() => Shelf.array()),
    })
    .zod2x("Shelf");
  return { Book, Tape, Title, Shelf };
}

function layers(z) {
  extendZod(z);
  const books = new (Domain({ namespace: "BOOKS", file: "books" })(
    class extends Zod2XModel {
      grade = z.nativeEnum(Grade).zod2x("Level");
      title = z.string();
      bookSchema = z.object({ title: this.title, grade: this.grade });
      reply = z.object({ ok: z.literal(true), data: createGenericType("T") });
      failure = z.object({ ok: z.literal(false) });
    },
  ))();
  const dtos = new (Application({ namespace: "DTOS", file: "dtos" })(
    class extends Zod2XModel {
      added = books.bookSchema;
      draft = books.bookSchema.omit({ grade: true });
      found = useGenericType(books.reply, { data: this.draft });
      nested = z.object({ found: z.lazy(() => this.found) });
      result = z.lazy(() =>
        z.discriminatedUnion("ok", [
          useGenericType(books.reply, { data: this.draft }, true),
          books.failure,
        ]),
      );
    },
  ))();
  return [books, dtos];
}

describe.each(releases)("%s", (_, z) => {
  it.each([{}, { outType: "class" }, { skipDiscriminatorNodes: true }])(
    "gives the types that the newest Zod gives, with %j",
    (options) => {
      const types = typesOf(library(z).Shelf, options);
      expect(types).toContain("first?: Book;");
      expect(types).toBe(typesOf(library(newest).Shelf, options));
    },
  );

  it("gives the layers and generics that the newest Zod gives", () => {
    const texts = (zod) => layers(zod).map((layer) => layer.transpile(Zod2Ts));
    expect(texts(z)).toEqual(texts(newest));
    expect(texts(z)[1]).toContain("BOOKS.Reply<Draft>");
    const { found } = layers(z)[1];
    expect([{ title: "a" }, {}].map((data) => found.safeParse({ ok: true, data }).success)).toEqual(
      [true, false],
    );
  });

  it("refers to another layer's type through a described copy", () => {
    const [books] = layers(z);
    const notes = new (Application({ namespace: "NOTES", file: "notes" })(
      class extends Zod2XModel {
        note = z.object({ on: books.failure.describe("What went wrong.") });
      },
    ))();
    expect(notes.transpile(Zod2Ts)).toContain("on: BOOKS.Failure;");
  });

  it("gives integers an integer type", () => {
    const { Book } = library(z);
    const nodes = new Zod2Ast().build(Book);
    expect(new Zod2Cpp17().transpile(nodes)).toMatch(/int64_t pages/);
    expect(new Zod2Go().transpile(nodes)).toMatch(/Pages +int64/);
    expect(body(Zod2XConverters.zod2ProtoV3(Book), "Book")).toContain("int64 pages = 2;");
  });

  it("holds unions and intersections to the advice", () => {
    const { Book, Tape } = library(z);
    const within = (part) =>
      z.object({ part: z.array(part.optional()).refine(Boolean) }).zod2x("Box");
    expect(() => typesOf(within(Book.or(Tape)))).toThrow(
      "Box.part: A union should be a z.discriminatedUnion.",
    );
    expect(() => typesOf(within(Book.and(z.record(z.string(), z.any()))))).toThrow(
      "An intersection should",
    );
    expect(typesOf(within(Book.refine(Boolean).and(z.object({ n: z.number() }))))).toContain(
      "interface Box",
    );
  });

  it("lists the named schemas, parts first", () => {
    const { Shelf, Book } = library(z);
    const definitions = zod2JsonSchemaDefinitions(Shelf);
    expect(Object.keys(definitions)).toEqual(["Level", "Book", "Tape", "Title", "Shelf"]);
    expect(definitions.Book).toBe(Book);
  });

  it("names a copy, which parses as the original does", () => {
    const { Book } = library(z);
    expect(typesOf(Book.zod2x("Novel"))).toContain("Novel");
    expect(typesOf(Book)).not.toContain("Novel");
    expect(Book.safeParse({ medium: "Print", pages: 1.5, level: 1 }).success).toBe(false);
    expect(() => Book.zod2x(z.enum(["a"]))).toThrow("on a literal");
  });

  it("writes the services of zod-to-proto", () => {
    const [input, output] = [z.object({ id: z.number().int() }), z.object({ at: z.date() })];
    const get = z.core
      ? z.function({ input: [input], output })
      : z.function().args(input).returns(output);
    const text = zodToProtobufService({ services: { Users: { get } } });
    expect([body(text, "GetRequest"), body(text, "GetResponse")]).toEqual([
      ["int32 id = 1;"],
      ["string at = 1;"],
    ]);
  });
});

it("a Go decoder for Zod 3 counts a string's length as Zod 3 does", () => {
  const [[, z]] = releases;
  extendZod(z);
  const Mark = z.object({ sign: z.string().length(2), n: z.number().int() }).zod2x("Mark");
  const samples = [
    { sign: "😀", n: 1 },
    { sign: "😀😀", n: 1 },
    { sign: "ab", n: 1.5 },
  ];
  const files = {
    "go.mod": "module marks\n\ngo 1.21\n",
    "mark.go": new Zod2Go({ packageName: "main" }).transpile(new Zod2Ast().build(Mark)),
    "main.go": `package main
      import ("encoding/json"; "fmt")
      func main() {
        for _, text := range []string{${samples.map((each) => JSON.stringify(JSON.stringify(each)))}} {
          fmt.Println(json.Unmarshal([]byte(text), new(Mark)) == nil)
        }
      }`,
  };
  expect(runAmong(files, ["go", "run", "."])).toBe(
    samples.map((each) => `${Mark.safeParse(each).success}\n`).join(""),
  );
});
