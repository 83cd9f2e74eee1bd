import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Package, packageOf } from "./installed.js";
import type { Program } from "./program.js";
import { attempt } from "./shapes.js";

/** The copy of Zod that made a schema of Zod 3 or earlier, if it is older than 3.23. */
export function oldZodOf(schema: object, program: Program): Package | undefined {
  const file = constructorFile(schema, program);
  const zod = file ? attempt(() => packageOf(dirname(file))) : undefined;
  if (zod?.name !== "zod") return undefined;
  const [major = 4, minor = 0] = zod.version?.split(".").map(Number) ?? [];
  return major < 3 || (major === 3 && minor < 23) ? zod : undefined;
}

/**
 * Those releases do not know their version. So this makes another instance of the schema's class,
 * and looks at the stack when the constructor of `ZodType` first touches it.
 */
function constructorFile(schema: object, program: Program): string | undefined {
  const trap = (): never => {
    const error = new Error();
    Error.captureStackTrace(error, trap);
    throw error;
  };
  function Probe(): void {}
  Probe.prototype = new Proxy({}, { get: trap, set: trap });
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.stackTraceLimit = 1;
  Error.prepareStackTrace = (_error, [frame]) =>
    `${frame?.getFileName()}:${frame?.getLineNumber()}:${frame?.getColumnNumber()}`;
  try {
    Reflect.construct(schema.constructor, [{}], Probe);
    return undefined;
  } catch (thrown) {
    const name = String((thrown as Error).stack).replace(/:\d+:\d+$/, "");
    return program.locate(thrown)?.path ?? (name.startsWith("file:") ? fileURLToPath(name) : name);
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
