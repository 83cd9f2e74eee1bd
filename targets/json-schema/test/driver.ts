import { jsonSchema } from "@x/target-json-schema";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

/** Validators for generated files, with formats asserted and unknown keywords refused. */
export function load(files) {
  const schemas = files.map(({ path, content }) => [path, JSON.parse(content)]);
  const isOld = schemas[0][1].$schema.includes("draft-07");
  const ajv = new (isOld ? Ajv07 : Ajv2020)({
    ownProperties: true,
    strictTypes: true,
    // A tuple may have a rest or optional items, which Ajv would log.
    strictTuples: false,
    // Without its loop, Ajv does not notice that a required key "" is missing.
    loopRequired: 0,
  });
  addFormats(ajv);
  const uri = (path) => `https://example.com/${path.split("/").map(encodeURIComponent).join("/")}`;
  for (const [path, schema] of schemas) ajv.addSchema(schema, uri(path));
  return (module, name) => {
    const token = name && encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1"));
    const fragment = name ? `#/${isOld ? "definitions" : "$defs"}/${token}` : "";
    return ajv.getSchema(uri(`json-schema/${module}.json`) + fragment);
  };
}

export function driverFor(draft) {
  return {
    name: `json-schema-${draft}`,
    target: jsonSchema({ draft }),
    verdictsOnly: true,
    build({ files, types }) {
      const validator = load(files);
      const validators = new Map(types.map((type) => [type.id, validator(type.module, type.name)]));
      return {
        answer({ type, json }) {
          let document: unknown;
          try {
            document = JSON.parse(json);
          } catch {
            return { ok: false };
          }
          return { ok: validators.get(type)(document) };
        },
      };
    },
  };
}

export default driverFor("2020-12");
