// Writes src/macro-names.ts from the real headers of each system.
// Usage: tsx scripts/macros.ts QT_INCLUDE_FOLDER
// Needs g++, MinGW, the headers of X11 and Qt, and zig, which ships those of macOS and the BSDs.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { familyOf } from "../src/macros.js";
import { isUsableName } from "../src/names.js";
import { isKeyword } from "../src/reserved.js";

const [qt] = process.argv.slice(2);
if (qt === undefined) throw new Error("Give the folder that holds QtCore.");

const posix = `sys/types.h sys/param.h sys/socket.h arpa/inet.h assert.h ctype.h dirent.h dlfcn.h
  errno.h fcntl.h float.h fnmatch.h glob.h grp.h ifaddrs.h inttypes.h langinfo.h limits.h locale.h
  math.h net/if.h netdb.h netinet/in.h netinet/ip.h netinet/tcp.h netinet/udp.h poll.h pthread.h
  pwd.h regex.h sched.h semaphore.h setjmp.h signal.h spawn.h stdio.h stdlib.h string.h strings.h
  sys/epoll.h sys/event.h sys/file.h sys/ioctl.h sys/mman.h sys/mount.h sys/msg.h sys/queue.h
  sys/resource.h sys/select.h sys/shm.h sys/stat.h sys/statvfs.h sys/sysctl.h sys/sysmacros.h
  sys/time.h sys/uio.h sys/un.h sys/utsname.h sys/wait.h syslog.h termios.h time.h unistd.h`;
const windows = "winsock2.h ws2tcpip.h windows.h windowsx.h tchar.h io.h direct.h";
const x11 = "X11/Xlib.h X11/Xutil.h X11/Xatom.h X11/keysym.h";
const others = ["aarch64-macos", "x86_64-freebsd", "x86_64-netbsd", "x86_64-openbsd"];

const systems: readonly (readonly [headers: string, command: string, ...flags: string[]])[] = [
  [windows, "x86_64-w64-mingw32-g++"],
  [`${posix} ${x11}`, "g++"],
  ["QtCore/QObject QtCore/QDebug QtCore/QLoggingCategory", "g++", "-fPIC", `-I${qt}`],
  ...[...others, "x86_64-linux-musl"].map((each) => [posix, "zig", "cc", "-target", each] as const),
];

const objects = new Set<string>();
const functions = new Set<string>();
const families = new Set<string>();
const synonyms = new Set<string>();

for (const [headers, command, ...flags] of systems) {
  const input = headers.replace(/\s*(\S+)/g, "#if __has_include(<$1>)\n#include <$1>\n#endif\n");
  const args = [...flags, "-dM", "-E", "-xc++", "-"];
  const text = execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const macros = new Map(
    Array.from(text.matchAll(/^#define (\w+)(.*)/gm), ([, name = "", rest = ""]) => [name, rest]),
  );
  /** The name at the end of a chain of macros that only rename, as `GetMessageA` ends one. */
  const resolve = (name: string, seen: readonly string[] = []): string => {
    const definition = macros.get(name) ?? "";
    const [, stem] = /^ __MINGW_NAME_AW\w*\((\w+)\)$/.exec(definition) ?? [];
    const [, next] = /^ ([A-Za-z_]\w*)$/.exec(stem ? ` ${stem}A` : definition) ?? [];
    return next === undefined || seen.includes(next) ? name : resolve(next, [...seen, name]);
  };
  const byResult = new Map<string, string[]>();
  for (const name of [...macros.keys()].filter(isUsableName)) {
    const result = resolve(name);
    const definition = macros.get(result) ?? ` ${result}`;
    const isFunction = definition.startsWith("(");
    const isBuiltIn = result === "__null" || isKeyword(result.replace(/^_+|_+$/g, ""));
    const isRenamed = definition === ` ${result}` && !isBuiltIn;
    if (isFunction || isRenamed) {
      // Thousands of intrinsics start with an underscore, as no type's name should.
      if (name.startsWith("_")) continue;
      byResult.set(result, [...(byResult.get(result) ?? []), name]);
    }
    if (isRenamed) continue;
    const family = familyOf(name);
    if (family !== undefined) families.add(family);
    else (isFunction ? functions : objects).add(name);
  }
  for (const names of byResult.values()) if (names.length > 1) synonyms.add(names.sort().join("="));
}

function constant(comment: string, name: string, words: Iterable<string>): string {
  const lines = `${[...words].sort().join(" ")} `.match(/\S.{0,96}(?= )|\S+/g) ?? [];
  return `/** ${comment} */\nexport const ${name}: string = \`\n  ${lines.join("\n  ")}\n\`;\n`;
}

writeFileSync(
  new URL("../src/macro-names.ts", import.meta.url),
  [
    "// Written by scripts/macros.ts, from the headers of Windows, Linux, macOS, the BSDs, X11 and Qt.\n",
    constant("Macros without parameters.", "objectLike", objects),
    constant(
      "Macros with parameters.",
      "functionLike",
      [...functions].filter((name) => !objects.has(name)),
    ),
    constant("Macros that come to the same name.", "synonyms", synonyms),
    constant("The first words of the rest, such as `WM` for `WM_PAINT`.", "families", families),
  ].join("\n"),
);
