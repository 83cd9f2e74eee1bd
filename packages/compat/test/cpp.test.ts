import {
  createGenericType,
  useGenericType,
  Zod2Ast,
  Zod2Cpp,
  Zod2Cpp17,
  Zod2XMixin,
  Zod2XModel,
} from "@x/compat";
import { expect, it } from "vitest";
import { z } from "zod/v4";
import { AddBook, application, catalogue } from "./library.js";
import { runAmong } from "./scratch.js";

const Medium = z.enum(["Print", "Audio"]).zod2x("Medium");
const Book = z
  .object({ medium: z.literal("Print").zod2x(Medium), pageCount: z.int32().optional() })
  .zod2x("Book");
const Tape = z.object({ medium: z.literal("Audio").zod2x(Medium) }).zod2x("Tape");
const Title = z.discriminatedUnion("medium", [Book, Tape]).zod2x("Title");
const Desk = z.object({ desk: z.string() }).zod2x("Desk");
const Shelf = z.object({ shelf: z.string() }).zod2x("Shelf");
const Places = z
  .object({
    both: z.intersection(Desk, Shelf).zod2x("Both"),
    either: z.union([Desk, Shelf]).zod2x("Either"),
  })
  .zod2x("Places");

const nodesOf = (schema) => new Zod2Ast({ strict: false }).build(schema);

const dtos = application(
  class extends Zod2XMixin([AddBook], Zod2XModel) {
    found = z.object({ hit: createGenericType("T") });
    foundBook = useGenericType(this.found, { hit: catalogue.bookEntity });
  },
);

it.each([
  [11, Zod2Cpp, "boost::variant"],
  [17, Zod2Cpp17, "std::variant"],
])("schemas and layers make one C++%i program that validates", (standard, Transpiler, variant) => {
  const files = {
    "title.hpp": new Transpiler().transpile(nodesOf(Title)),
    "places.hpp": new Transpiler({ namespace: "places" }).transpile(nodesOf(Places)),
    "book.entity.hpp": catalogue.transpile(Transpiler),
    "book.dtos.hpp": dtos.transpile(Transpiler),
    "main.cpp": `
      #include "book.dtos.hpp"
      #include "places.hpp"
      #include "title.hpp"
      #include <iostream>
      #include <type_traits>
      using nlohmann::json;
      static_assert(std::is_base_of<places::Desk, places::Both>::value, "");
      static_assert(std::is_base_of<places::Shelf, places::Both>::value, "");
      static_assert(std::is_convertible<places::Either, ${variant}<places::Desk, places::Shelf>>::value, "");
      static_assert(std::is_base_of<BOOK_DTOS::Found<CATALOGUE::BookEntity>, BOOK_DTOS::FoundBook>::value, "");
      static_assert(std::is_same<decltype(BOOK_DTOS::AddBookDto::genre), CATALOGUE::Genre>::value, "");
      int main() {
        const json book = json::parse(R"({"medium":"Print","pageCount":3})");
        std::cout << json(book.get<zodtocpp::Title>()) << *book.get<zodtocpp::Book>().page_count;
        try {
          json::parse(R"({"title":"","genre":"Atlas"})").get<BOOK_DTOS::AddBookDto>();
        } catch (const std::exception& error) {
          std::cout << error.what();
        }
      }`,
  };
  const compile = ["g++", `-std=c++${standard}`, "-Wall", "-Wextra", "-Werror", "main.cpp"];
  expect(runAmong(files, compile, ["./a.out"])).toMatch(/^{"medium":"Print","pageCount":3}3title/);
});

it("passes the documented options on", () => {
  const text = (options?) => new Zod2Cpp17(options).transpile(nodesOf(Title));
  expect(text()).toMatch(/\n {4}std::optional<\S+> page_count/);
  expect(text({ keepKeys: true })).toMatch(/> pageCount/);
  expect(text({ outType: "class" })).toContain("class Book {");
  expect(text({ skipSerialize: true })).not.toContain("#include <nlohmann");
  expect(text({ includeNulls: true })).not.toBe(text());
  expect(text()).toContain("enum class Medium");
  expect(text({ skipDiscriminatorNodes: true })).not.toContain("enum class Medium");
});
