import { once } from "node:events";
import { createServer } from "node:http";
import { root } from "../docs/project.js";
import { exec } from "../pack.js";

/** These names belong to others on the real registry. */
export const isOurs = (name) => name === "zodx" || name.startsWith("@x/");

let upstream: string | undefined;

/**
 * Stands in for the registry, on loopback, and notes the packages that it is asked for. It refuses
 * our own names, and redirects the rest to the registry that npm is configured with.
 */
export async function startRegistry() {
  upstream ??= exec(root, "npm", "config", "get", "registry").trim().replace(/\/$/, "");
  const asked = new Set<string>();
  const server = createServer(({ method, url }, response) => {
    const [name] = /^(@[^/]+\/)?[^/?]*/.exec(decodeURIComponent(url).slice(1));
    asked.add(name);
    // An audit would post the names of all that is installed.
    if (isOurs(name) || method !== "GET") response.writeHead(404).end("{}");
    else response.writeHead(302, { location: upstream + url }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    asked,
    close: () => server.close().closeAllConnections(),
  };
}
