import { API_VERSION } from "@x/core";
import { encode, safeDecode } from "@x/wire";

/** A target that writes one file, and reports what it is told to. */
export function stubTarget(diagnostics = []) {
  const files = [{ path: "note.txt", content: "generated" }];
  return { name: "stub", apiVersion: API_VERSION, generate: () => ({ files, diagnostics }) };
}

/** What generated code would say if it had been made from `schema`. */
export function answerBy(schema, text) {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { ok: false };
  }
  const result = safeDecode(schema, json);
  if (!result.success) return { ok: false, path: result.error.issues[0].path };
  return { ok: true, json: JSON.stringify(encode(schema, result.data)) };
}

/** A driver that answers by a function of the document's text and the type's schema. */
export function driverOf(answer = (text, schema) => answerBy(schema, text), rest = {}) {
  return {
    name: "stub",
    target: stubTarget(),
    build({ types }) {
      const schemas = new Map(types.map(({ id, schema }) => [id, schema]));
      return { answer: ({ type, json }) => answer(json, schemas.get(type)) };
    },
    ...rest,
  };
}
