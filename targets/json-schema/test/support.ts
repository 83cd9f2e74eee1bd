import { generate } from "@x/core";
import { jsonSchema } from "@x/target-json-schema";
import { load } from "./driver.js";

/** Generates one module, of which `Subject` is the type under test. */
export function build(schema, options = {}) {
  const { files, diagnostics } = generate({ Subject: schema }, [jsonSchema(options)]);
  const document = JSON.parse(files[0].content);
  const module = files[0].path.replace(/^json-schema\/|\.json$/g, "");
  return {
    definition: (document.$defs ?? document.definitions).Subject,
    messages: diagnostics.map(({ message }) => message),
    accepts: load(files)(module, "Subject"),
  };
}
