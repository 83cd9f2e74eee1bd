import { extendZod, Zod2Ast, Zod2Ts, Zod2XTranspilers, zod2JsonSchemaDefinitions } from "@x/compat";
import { describe, expect, it } from "vitest";
import { z } from "zod/v4";
import { declarations } from "./declarations.js";

const madeEarlier = z.object({ n: z.int() });
extendZod(z);
extendZod(z);

const text = (schema, options?, astOptions?) =>
  new Zod2Ts(options).transpile(new Zod2Ast(astOptions).build(schema));
const typesOf = (...args) => declarations(text(...args));

const Loan = z
  .object({ isbn: z.uuid(), reader: z.email(), due_on: z.date(), remark: z.string().optional() })
  .zod2x("Loan");

describe("Zod2Ts", () => {
  it("writes an interface, in camelCase and indented by four", () => {
    expect(Zod2XTranspilers.Zod2Ts).toBe(Zod2Ts);
    expect(text(Loan)).toContain(
      "export interface Loan {\n    isbn: string;\n    reader: string;\n    dueOn: Date;\n    remark?: string;\n}\n",
    );
  });

  it("writes a class with a constructor", () => {
    expect(typesOf(Loan, { outType: "class" })).toBe(
      declarations(`export class Loan {
        isbn: string; reader: string; dueOn: Date; remark?: string;
        constructor(data: Loan) {
          this.isbn = data.isbn; this.reader = data.reader;
          this.dueOn = data.dueOn; this.remark = data.remark;
        }
      }`),
    );
  });

  it("takes the common options, and keepKeys", () => {
    const described = Loan.describe("A book on loan.");
    expect(text(described)).toContain("/** A book on loan. */\nexport interface Loan {");
    const options = { header: "Library", indent: 1, includeComments: false, keepKeys: true };
    expect(text(described, options)).toMatch(/^\/\/ Library\n[^*]*\n due_on: Date;/);
    expect(text(Loan, { indent: undefined, keepKeys: undefined })).toBe(text(Loan));
    expect(() => new Zod2Ts({ keepKey: true })).toThrow('"keepKeys"');
  });

  it("maps each kind of schema", () => {
    const Kinds = z
      .object({
        count: z.bigint(),
        fixed: z.literal("x"),
        grade: z.enum({ Low: 1, High: 2 }).zod2x("Grade"),
        list: z.array(z.boolean()),
        unique: z.set(z.number()),
        row: z.tuple([z.string(), z.number()]),
        table: z.record(z.string(), z.any()),
        index: z.map(z.string(), z.number()),
        gap: z.string().nullable(),
      })
      .zod2x("Kinds");
    expect(typesOf(Kinds)).toBe(
      declarations(`export enum Grade { Low = 1, High = 2, }
      export interface Kinds {
        count: bigint; fixed: "x"; grade: Grade; list: boolean[]; unique: Set<number>;
        row: [string, number]; table: Record<string, any>; index: Map<string, number>;
        gap: string | null;
      }`),
    );
  });

  it("asks for nodes when it is given a schema", () => {
    expect(() => new Zod2Ts().transpile(Loan)).toThrow("new Zod2Ast().build(schema)");
  });
});

describe("zod2x", () => {
  it("leaves the original alone, even one made before extendZod", () => {
    expect(typesOf(madeEarlier.zod2x("Early"))).toContain("interface Early");
    expect(typesOf(madeEarlier)).toBe("export interface Root { n: number; }");
  });

  it("lets two schemas have one name, but not in one build", () => {
    const Other = z.object({ days: z.int() }).zod2x("Loan");
    expect(typesOf(Other)).toBe("export interface Loan { days: number; }");
    expect(() => text(z.object({ a: Loan, b: Other }).zod2x("Both"))).toThrow(
      /Two different schemas have the id "Loan".*Both\.a and Both\.b/,
    );
  });

  it("refuses what is no name and no link", () => {
    expect(() => Loan.zod2x("")).toThrow("a type name");
    expect(() => Loan.zod2x(z.enum(["a"]))).toThrow("on a literal");
    expect(() => text(z.literal("b").zod2x(z.enum(["a"])))).toThrow("not a value of the enum");
  });

  it("needs Zod", () => {
    expect(() => extendZod({})).toThrow("the z of Zod 3 or 4");
    expect(() => text(undefined)).toThrow("build takes a Zod schema");
  });
});

describe("a discriminated union whose literals are linked to an enum", () => {
  const Medium = z.enum(["Print", "Audio"]).zod2x("Medium");
  const tag = (value) => z.literal(value).zod2x(Medium);
  const Book = z.object({ pages: z.int(), medium: tag(Medium.enum.Print) }).zod2x("Book");
  const Tape = z.object({ medium: tag(Medium.enum.Audio).describe("Spoken.") }).zod2x("Tape");
  const Title = z.discriminatedUnion("medium", [Book, Tape]).zod2x("Title");

  it("uses the enum's members", () => {
    expect(typesOf(Title)).toBe(
      declarations(`export enum Medium { Print = "Print", Audio = "Audio", }
      export interface Book { pages: number; medium: Medium.Print; }
      export interface Tape { medium: Medium.Audio; }
      export type Title = Book | Tape;`),
    );
  });

  it("loses the enum with skipDiscriminatorNodes, unless something else uses it", () => {
    const options = { skipDiscriminatorNodes: true };
    expect(typesOf(Title, options)).toMatch(/^export interface Book {[^}]*medium: "Print"; }/);
    const Shelf = z.object({ title: Title, only: Medium }).zod2x("Shelf");
    expect(typesOf(Shelf, options)).toBe(typesOf(Shelf));
  });

  it("leaves no trace of the link in JSON Schema", () => {
    expect(z.toJSONSchema(tag("Print"))).toStrictEqual(z.toJSONSchema(z.literal("Print")));
  });
});

describe("unions and intersections", () => {
  const Author = z.object({ pen: z.string(), born: z.int() }).zod2x("Author");
  const Editor = z.object({ desk: z.string(), born: z.int() }).zod2x("Editor");
  const Either = z.union([Author, Editor]).zod2x("Either");

  it.each([
    [Either, "Credit.who: A union should be a z.discriminatedUnion."],
    [z.union([z.string(), z.int()]), "of objects only"],
    [z.array(z.lazy(() => Author.and(z.record(z.string(), z.any())))), "An intersection should"],
  ])("are held to the advice unless strict is off (%#)", (who, message) => {
    const Credit = z.object({ who }).zod2x("Credit");
    expect(() => text(Credit)).toThrow(message);
    expect(typesOf(Credit, {}, { strict: false })).toContain("interface Credit");
  });

  it("a union is a type, or one class with the keys of all members", () => {
    expect(typesOf(Either, {}, { strict: false })).toContain("type Either = Author | Editor;");
    expect(typesOf(Either, { outType: "class" }, { strict: false })).toContain(
      "export class Either { pen?: string; born: number; desk?: string; constructor",
    );
  });

  it("an intersection inherits, or is one class with the keys of both sides", () => {
    const Lent = z.intersection(Author, Loan).zod2x("Lent");
    expect(typesOf(Lent)).toContain("export interface Lent extends Author, Loan {}");
    expect(typesOf(Author.and(Editor).zod2x("Both"), { outType: "class" })).toContain(
      "export class Both { pen: string; born: number; desk: string; constructor",
    );
  });

  it("a key of both sides keeps both rules", () => {
    const Clash = Author.and(z.object({ born: z.string() })).zod2x("Clash");
    expect(typesOf(Clash)).toContain("interface Clash { pen: string; born: never; }");
  });
});

describe("zod2JsonSchemaDefinitions", () => {
  const Branch = z.object({ town: z.string().nullable() }).zod2x("Branch");
  const Right = z.union([z.literal("borrow"), z.literal("reserve")]).zod2x("Right");
  const Standing = z.enum(["good", "barred"]).describe("May they borrow?").zod2x("Standing");
  const Reader = z
    .object({
      branch: Branch.describe("Where they joined."),
      rights: z.array(Right),
      standing: Standing,
      family: z.lazy(() => Reader.array().optional().nullable()),
    })
    .zod2x("Reader");

  it("lists the named schemas, parts first", () => {
    const definitions = zod2JsonSchemaDefinitions(Reader);
    expect(Object.keys(definitions)).toEqual(["Branch", "Right", "Standing", "Reader"]);
    expect(definitions.Branch).toBe(Branch);
    expect(definitions.Reader).toBe(Reader);
  });

  it("has the names that Zod's own converter uses", () => {
    const { $defs } = z.toJSONSchema(z.array(Reader));
    expect(Object.keys($defs).sort()).toEqual(
      Object.keys(zod2JsonSchemaDefinitions(Reader)).sort(),
    );
    expect($defs.Standing.description).toBe("May they borrow?");
  });
});
