import * as z from "zod";

type Schemas = Record<string, z.ZodType>;

/** Types of five fields. All but every tenth refer to the one before. */
function records(count: number): Schemas {
  const schemas: Schemas = {};
  for (let i = 0; i < count; i++) {
    schemas[`Type${i}`] = z.object({
      [`id${i}`]: z.int(),
      name: z.string().min(1),
      score: z.number().optional(),
      tags: z.array(z.string()),
      link: (i % 10 > 0 && schemas[`Type${i - 1}`]) || z.boolean(),
    });
  }
  return schemas;
}

function chain(length: number): Schemas {
  const schemas: Schemas = {};
  for (let i = 0; i < length; i++) {
    schemas[`Link${i}`] = z.object({ next: schemas[`Link${i - 1}`] ?? z.int() });
  }
  return schemas;
}

function enumeration(size: number): Schemas {
  return { Code: z.enum(Array.from({ length: size }, (_, i) => `code-${i}`)) };
}

function sharing(levels: number): Schemas {
  let part: z.ZodType = z.object({ leaf: z.int() });
  for (let i = 0; i < levels; i++) part = z.object({ left: part, right: part });
  return { Shared: part };
}

export const models = { records, chain, enumeration, sharing };
