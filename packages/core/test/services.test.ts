import { readZod } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { errorsOf, read, ref } from "./read.js";

const User = z.object({ id: z.int() });
const servicesOf = (exports) => read({ User, ...exports }).model.modules[0].services;

describe("a service", () => {
  const functions = {
    getUser: z.function({ input: [z.object({ id: z.int() })], output: User }).describe("Finds one"),
    watch: z.function({ input: [], output: z.promise(User) }).meta({ streaming: "server" }),
    add: z.function({ input: [z.int(), z.int()], output: z.void() }),
  };

  it.each([
    ["a Zod object", z.object(functions)],
    ["a plain object", functions],
  ])("is %s of functions", (_, userServiceSchema) => {
    expect(servicesOf({ userServiceSchema })).toEqual([
      {
        name: "UserService",
        methods: [
          {
            name: "getUser",
            description: "Finds one",
            input: ref("GetUserRequest"),
            output: ref("User"),
          },
          { name: "watch", output: ref("User"), streaming: "server" },
          { name: "add", input: expect.objectContaining({ kind: "tuple" }) },
        ],
      },
    ]);
  });

  it("is a list of method definitions, and several may share a method's name", () => {
    const methods = () => [
      { name: "ping", request: z.object({}), response: User, streaming: "client" },
    ];
    const services = servicesOf({
      all: [
        { name: "One", methods: methods() },
        { name: "Two", methods: methods() },
      ],
    });
    expect(services.map(({ methods: [{ input }] }) => input.name)).toEqual([
      "PingRequest",
      "TwoPingRequest",
    ]);
  });

  it("can be found in the model by its definition, as a schema can", () => {
    const [one, two] = ["One", "Two"].map((name) => ({
      name,
      methods: [{ name: "get", response: User }],
    }));
    const { nameOf } = readZod([
      { name: "m", exports: { all: [one, two], functions, User, Alias: User } },
    ]);
    const names = [two, functions, User, z.int()].map((value) => nameOf(value)?.name);
    expect(names).toEqual(["Two", "Functions", "User", undefined]);
  });

  it("is refused with an unknown kind of streaming or a repeated method", () => {
    const method = { name: "ping", request: User, response: User };
    expect(errorsOf({ S: [{ ...method, streaming: "both" }] })).toMatchObject([
      { code: "invalid-service", path: "S.ping" },
    ]);
    expect(errorsOf({ S: [method, method] })).toMatchObject([
      { message: "Two methods are named ping." },
    ]);
  });
});
