import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { accepts, build, messagesOf, typeErrors, writeFiles } from "./project.js";

const files = {
  "schema.zmodel": `
    import "./parts/base"
    import "./parts/user.zmodel"

    datasource db {
      provider = 'postgresql'
      url = env('DATABASE_URL')
    }
    plugin hooks {
      provider = '@zenstackhq/tanstack-query'
      target = 'react'
    }

    /// Something to read
    model Post extends Identified, Stamped {
      title     String   @trim @length(10, 255, "Ten to 255")
      slug      String   @lower @regex('^[a-z-]+$') @unique
      published Boolean  @default(false)
      tags      String[] @length(max: 2)
      stars     Int?     @gte(0) @lt(6)
      price     Decimal  @default(0) @gte(0)
      author    User     @relation(fields: [authorId], references: [id], onDelete: Cascade)
      authorId  Int      @default(auth().id)

      @@validate(regex(title, "^[A-Za-z0-9 ]+$"), "Plain titles only", ["title"])
      @@validate(!published || (stars != null && !(stars < 3)))
      @@allow('update', auth() == author && future().published)
      @@openapi.ignore
    }`,
  "parts/base.zmodel": `
    abstract model Identified {
      id Int @id @default(autoincrement())
      @@deny('all', auth() == null)
    }
    abstract model Stamped {
      updatedAt DateTime @updatedAt
    }
    type Named {
      name String @length(min: 1)
    }`,
  "parts/user.zmodel": `
    import "../schema"
    enum Role {
      ADMIN
      GUEST
    }
    type Link {
      href String @url
      rank Int?
    }
    model User with Named extends Identified {
      email    String  @email @endsWith(".org") @allow('read', auth() == this)
      password String  @password @omit
      role     Role    @default(GUEST)
      links    Link[]  @json
      from     DateTime?
      until    DateTime?
      quota    BigInt  @default(1) @gt(0)
      posts    Post[]
      @@validate(role in [GUEST] || (length(name) > 2 && contains(email, "STAFF", true)))
      @@validate(from < until && quota != 13)
      @@validate(links![startsWith(href, "https") && rank > 0])
    }
    model Asset extends Identified {
      kind String
      @@delegate(kind)
    }
    model Video extends Asset {
      seconds Int
    }`,
};

const post = { title: "Hello there world", slug: "hello" };
const user = { name: "Al", email: "a@b.org", password: "p" };
const built = await build(files);
expect(built.diagnostics).toEqual([]);
const s = await built.load();

describe("schemas", () => {
  it("have the fields and the presence of ZenStack's", () => {
    const keys = ({ shape }) =>
      Object.keys(shape).map((key) => key + (shape[key]._zod.optin ? "?" : ""));
    const scalars = [
      "id?",
      "updatedAt?",
      "title",
      "slug",
      "published?",
      "tags?",
      "stars?",
      "price?",
    ];
    const optional = scalars.map((key) => key.replace(/\??$/, "?"));
    expect(keys(s.PostSchema)).toEqual([...optional, "author?", "authorId?"]);
    expect(keys(s.PostCreateSchema)).toEqual([...scalars, "authorId?"]);
    expect(keys(s.PostCreateScalarSchema)).toEqual(scalars);
    expect(keys(s.PostUpdateSchema)).toEqual([...optional, "authorId?"]);
    expect(keys(s.PostUpdateScalarSchema)).toEqual(optional);
    expect(keys(s.VideoCreateSchema)).toEqual(["id?", "seconds"]);
    expect(
      Object.keys(s).filter((name) => /Identified|Named|Video.*Refinement/.test(name)),
    ).toEqual([]);
  });

  it("apply the attributes of fields", () => {
    const parsed = s.PostCreateSchema.parse({ title: " Hello there ", slug: "A-B" });
    expect(parsed).toEqual({ title: "Hello there", slug: "a-b" });
    expect(messagesOf(s.PostCreateSchema, { ...post, title: "Hi" })).toEqual(["Ten to 255"]);
    const changes = [{ slug: "a1" }, { tags: ["a", "b", "c"] }, { stars: 6 }, { price: "-0.1" }];
    expect(accepts(s.PostUpdateSchema, changes)).not.toContain(true);
    const users = [
      { email: "a@b.com" },
      { name: "" },
      { quota: 0n },
      { links: [{ href: "https" }] },
    ];
    expect(accepts(s.UserUpdateSchema, users)).not.toContain(true);
  });

  it("apply @@validate, which passes when it has no answer", () => {
    expect(
      s.PostCreateSchema.safeParse({ ...post, title: "Hello there!" }).error.issues,
    ).toMatchObject([{ message: "Plain titles only", path: ["title"] }]);
    const published = [{}, { stars: 3 }, { stars: 2 }, { stars: null }].map((each) => ({
      ...each,
      published: true,
    }));
    expect(accepts(s.PostUpdateSchema, published)).toEqual([true, true, false, false]);
    const verdicts = [
      [{}, true],
      [{ role: "ADMIN" }, false],
      [{ role: "ADMIN", name: "Ada", email: "staff@b.org" }, true],
      [{ from: new Date(1), until: null }, true],
      [{ from: new Date(2), until: new Date(1) }, false],
      [{ quota: 13n }, false],
      [{ links: [{ href: "https://a.org", rank: null }] }, true],
      [{ links: [{ href: "http://a.org" }] }, false],
    ];
    const rows = verdicts.map(([change]) => ({ ...user, ...change }));
    expect(accepts(s.UserCreateSchema, rows)).toEqual(verdicts.map(([, passes]) => passes));
  });

  it("can be changed and refined again", () => {
    const loud = { ...post, title: "Hello there!" };
    const bare = s.PostCreateWithoutRefinementSchema.omit({ id: true });
    expect([...accepts(bare, [loud]), ...accepts(s.refinePost(bare), [loud])]).toEqual([
      true,
      false,
    ]);
  });

  it("include the operations", async () => {
    const o = await built.load("schema-operations.ts");
    const nested = (create) => ({ data: { ...user, links: [], posts: { create } } });
    const args = [
      nested(post),
      nested({ ...post, title: "Hi" }),
      nested({ ...post, tags: { set: ["a", "b", "c"] } }),
    ];
    expect(accepts(o.UserCreateArgsSchema, args)).toEqual([true, false, false]);
    expect(accepts(o.UserUpdateInputSchema, [{ links: [{ href: "a" }] }])).toEqual([false]);
    expect(accepts(o.VideoFindUniqueArgsSchema, [{ where: { id: 1 } }])).toEqual([true]);
  });

  it("type-check, and run as JavaScript with declarations", async () => {
    const compiled = await build(files, {}, { target: { language: "js" } });
    expect(accepts((await compiled.load("schema.js")).PostCreateSchema, [post, {}])).toEqual([
      true,
      false,
    ]);
    const usage = `import { PostCreateWithoutRefinementSchema as Bare, refinePost } from "./zod/schema.js";
      export const title: string = refinePost(Bare.omit({ id: true })).parse(0).title;`;
    const directories = [built.directory, compiled.directory];
    for (const directory of directories) writeFiles(directory, { "usage.ts": usage });
    const paths = directories.map((directory) => join(directory, "usage.ts"));
    expect(typeErrors([...paths, join(built.directory, "zod/schema-operations.ts")])).toBe("");
  });
});

describe("files", () => {
  it("give their plugin's options", async () => {
    const plugin =
      "plugin zod {\n provider = '@core/zod'\n modelOnly = true\n generateModels = 'Video, Link'\n}";
    const { load, written } = await build({
      ...files,
      "schema.zmodel": `${files["schema.zmodel"]}\n${plugin}`,
    });
    expect(Object.keys(written)).toEqual(["zod/schema.ts"]);
    expect(Object.keys(await load()).filter((name) => !/^(Video|Link)/.test(name))).toEqual([]);
  });

  it("give the same output in UTF-16 with CRLF, and when all of them are inputs", async () => {
    const saved = Object.entries(files).map(([path, text]) => [
      path,
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    ]);
    const other = await build(Object.fromEntries(saved), {}, { inputs: Object.keys(files) });
    expect(other.written).toEqual(built.written);
  });

  it("may use the formats that later releases of ZenStack added", async () => {
    const { load, diagnostics } = await build({
      "a.zmodel": `attribute @iban() @@@validation
      model A {
        id String @id @uuid(7, "Not v7")
        any String @uuid
        day String @date
        at String @time(0)
        phone String @phone
        account String @iban
        @@validate(isUuid(any, 4) && isDate(day) && isTime(at) && isPhone(phone))
      }`,
    });
    expect(diagnostics).toMatchObject([{ code: "unsupported-attribute", path: "A.account" }]);
    const {
      ASchema,
      AWithoutRefinementSchema: { shape },
    } = await load("a.ts");
    const [v4, v7] = [4, 7].map((version) => `3f2b8c1e-9d4a-${version}e7b-8a6c-1b2c3d4e5f60`);
    const good = { id: v7, any: v4, day: "2024-02-29", at: "10:00:00", phone: "+14155552671" };
    const bad = { id: v4, any: "a", day: "2023-02-29", at: "10:00:00.5", phone: "555" };
    for (const key in good) {
      expect(accepts(shape[key], [good[key], bad[key]])).toEqual([true, false]);
    }
    expect(messagesOf(shape.id, v4)).toEqual(["Not v7"]);
    expect(accepts(ASchema, [good, { ...good, any: v7 }])).toEqual([true, false]);
  });

  it("have all their mistakes listed in one run", async () => {
    const mistakes = [
      ["a Strng", 'Did you mean "String"?'],
      ["b String @lenght(1)", 'Did you mean "@length"?'],
      ["c Int @email", "@email applies to String, not to Int."],
      ["d String @regex('(')", '@regex cannot take "("'],
      ["e String @length(mni: 1)", '@length takes min, max, message, not mni. Did you mean "min"?'],
      ["f Int @gt('1')", "@gt takes a number as its value."],
      ["@@validate(titel == 'a')", 'Did you mean "title"?'],
      ["@@validate(lenght(title) > 1)", 'Did you mean "length"?'],
      ["@@validate(title > 1)", "String cannot be compared with Float."],
      ["@@validate(startWith(title, 'a'))", 'Did you mean "startsWith"?'],
    ];
    const lines = mistakes.map(([line]) => line).join("\n");
    const { diagnostics } = await build({ "a.zmodel": `model A {\ntitle String @id\n${lines}\n}` });
    const found = diagnostics.map(({ file, message }) => [Number(file.split(":")[1]), message]);
    expect(found.sort(([a], [b]) => a - b)).toEqual(
      mistakes.map(([, message], i) => [i + 3, expect.stringContaining(message)]),
    );
  });

  it.each([
    ['import "./absent"', "unreadable-schema", "a.zmodel:1"],
    ["model A {\n id Int @id(\n}", "invalid-database-schema", "a.zmodel:3"],
    ["\nmodel A extends A {\n id Int @id\n}", "invalid-database-schema", "a.zmodel:2"],
    [
      "model A {\n id Int @id\n b B\n}\nmodel B {\n id Int @id\n}",
      "invalid-database-schema",
      "a.zmodel:3",
    ],
  ])("are refused at the place of the mistake: %j", async (text, code, file) => {
    expect((await build({ "a.zmodel": text })).diagnostics[0]).toMatchObject({ code, file });
  });
});
