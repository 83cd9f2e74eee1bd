import { type Element, fullName, type ProtoFile, type WellKnown } from "../plan/types.js";

const WELL_KNOWN_FILES: Readonly<Record<string, string>> = {
  "google.protobuf.Any": "google/protobuf/any.proto",
  "google.protobuf.Empty": "google/protobuf/empty.proto",
  "google.protobuf.NullValue": "google/protobuf/struct.proto",
  "google.protobuf.Struct": "google/protobuf/struct.proto",
  "google.protobuf.Timestamp": "google/protobuf/timestamp.proto",
  "google.protobuf.Value": "google/protobuf/struct.proto",
  "google.type.Date": "google/type/date.proto",
} satisfies Record<WellKnown, string>;

/** Words that the parser would not take for the start of a type's name. */
const KEYWORD =
  /^(bool|bytes|double|enum|export|extend|extensions|float|group|local|map|message|oneof|option|optional|repeated|required|reserved|stream|string|[su]?int(32|64)|s?fixed(32|64))$/;

/** Spells the types that one file uses, and gathers its imports from them. */
export class References {
  readonly imports = new Set<string>();
  readonly #file: ProtoFile;
  readonly #innerPackageNames: ReadonlySet<string>;

  constructor(file: ProtoFile, files: readonly ProtoFile[]) {
    this.#file = file;
    this.#innerPackageNames = new Set(files.flatMap((each) => each.package.split(".").slice(1)));
  }

  /** `hidden` are the names that mean something else where the reference stands. */
  to(element: Element, hidden: ReadonlySet<string>): string {
    if (element.kind === "leaf") {
      const path = WELL_KNOWN_FILES[element.type];
      if (path === undefined) return element.type;
      this.imports.add(path);
      return this.qualified(element.type);
    }
    if (element.file !== this.#file) this.imports.add(element.file.path);
    if (element.kind === "message" && element.parent) return element.name;
    const isNear = element.file.package === this.#file.package && !hidden.has(element.name);
    return isNear ? element.name : this.qualified(fullName(element));
  }

  /** protoc looks for the first part of a name from the inside out. A leading dot stops that. */
  qualified(name: string): string {
    const [first = ""] = name.split(".");
    return KEYWORD.test(first) || this.#innerPackageNames.has(first) ? `.${name}` : name;
  }
}
