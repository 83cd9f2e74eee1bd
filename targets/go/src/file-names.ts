import { NameScope } from "@x/kit";
import { supportFile } from "./support.js";

/** The endings by which the go command leaves a file out of a build. */
const constraints = new Set(
  `test aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9
   solaris wasip1 windows zos 386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64
   mips64le mips64p32 mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64
   wasm`.split(/\s+/),
);

/** A file name for each module, without `.go`. A package is one folder, so folders are flattened. */
export function fileNames(modules: readonly string[]): string[] {
  // The go command refuses two files that differ only in case.
  const scope = new NameScope({ fold: (name) => name.toLowerCase(), numbered });
  scope.claim(supportFile);
  return scope.claimAll(modules.map((text) => ({ text, wanted: fileName(text) })));
}

function numbered(name: string, n: number): string {
  return `${name}-${n}`;
}

function fileName(module: string): string {
  return module
    .replace(/[^\p{L}\p{N}_.-]+/gu, "_")
    .replace(/^(?![\p{L}\p{N}])/u, "x")
    .replace(/_([a-z\d]+)(?=\.|$)/g, (ending, word: string) =>
      constraints.has(word) ? `${ending}_gen` : ending,
    );
}
