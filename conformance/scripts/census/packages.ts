/** A published package with Zod schemas, and what a user would give to `zodx generate` for it. */
export interface Subject {
  readonly name: string;
  readonly version: string;
  readonly zod: string;
  /** The default is the package's name. */
  readonly input?: string;
}

export const SUBJECTS: readonly Subject[] = [
  {
    name: "chromium-bidi",
    version: "17.0.2",
    zod: "3.25.76",
    input:
      "./node_modules/chromium-bidi/out/Default/gen/src/protocol-parser/generated/webdriver-bidi.js",
  },
  {
    name: "@anthropic-ai/mcpb",
    version: "2.1.2",
    zod: "3.25.76",
    input: "@anthropic-ai/mcpb/schemas/0.3",
  },
  { name: "@atproto/oauth-types", version: "0.6.3", zod: "3.25.76" },
  { name: "@n8n/api-types", version: "1.44.1", zod: "3.25.76" },
  {
    name: "@modelcontextprotocol/sdk",
    version: "1.32.3",
    zod: "4.3.6",
    input: "@modelcontextprotocol/sdk/types.js",
  },
  { name: "@workflow/world", version: "5.0.2", zod: "4.5.4" },
  { name: "@x402/core", version: "2.29.0", zod: "4.6.7", input: "@x402/core/schemas" },
  { name: "@farcaster/miniapp-core", version: "0.6.0", zod: "4.6.7" },
  {
    name: "@mistralai/mistralai",
    version: "2.7.0",
    zod: "4.6.7",
    input: "@mistralai/mistralai/models/components",
  },
];
