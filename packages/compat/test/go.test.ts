import { Zod2Ast, Zod2Go, Zod2XMixin, Zod2XModel } from "@x/compat";
import { expect, it } from "vitest";
import { z } from "zod/v4";
import { AddBook, application, catalogue } from "./library.js";
import { runAmong } from "./scratch.js";

const Loan = z.object({ days: z.int().min(1).default(14) }).zod2x("Loan");

it("Zod2Go gives one string with the support code", () => {
  const text = new Zod2Go().transpile(new Zod2Ast().build(Loan));
  expect(text).toContain("package model\n");
  expect(text).toContain("type Loan struct {");
  expect(text).toContain("type CodecError struct {");
});

it("layers and a further schema make one Go package that validates", () => {
  const options = { packageName: "main" };
  const dtos = application(class extends Zod2XMixin([AddBook], Zod2XModel) {});
  const files = {
    "go.mod": "module library\n\ngo 1.19\n",
    "entity.go": catalogue.transpile(Zod2Go, options),
    "dtos.go": dtos.transpile(Zod2Go, options),
    "loan.go": new Zod2Go({ ...options, inlineSupport: false }).transpile(
      new Zod2Ast().build(Loan),
    ),
    "main.go": `package main
      import ("encoding/json"; "fmt")
      func main() {
        var book AddBookDto
        var loan Loan
        fmt.Println(json.Unmarshal([]byte(\`{"title":"Maps","genre":"Atlas"}\`), &book), book.Title)
        fmt.Println(json.Unmarshal([]byte("{}"), &loan), loan.Days)
        fmt.Println(json.Unmarshal([]byte(\`{"title":"","genre":"Atlas"}\`), &book))
      }`,
  };
  expect(runAmong(files, ["go", "run", "."])).toMatch(/^<nil> Maps\n<nil> 14\n.*title/);
});
