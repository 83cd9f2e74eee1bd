// The names that protoc's generators use without escaping them. Each was found by compiling stubs,
// from protoc 3.21 and 35 with glibc. A name that compiles is not here, since it may be released.

export const LANGUAGES = ["cpp", "java", "go", "python"] as const;

export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  cpp: "C++",
  java: "Java",
  go: "Go",
  python: "Python",
};

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const JAVA_KEYWORDS = wordsOf(`
  _ abstract assert boolean break byte case catch char class const continue default do double else
  enum extends false final finally float for goto if implements import instanceof int interface long
  native new null package private protected public return short static strictfp super switch
  synchronized this throw throws transient true try void volatile while
`);

/** No class may have these names, whether it is a message or the outer class of a file. */
export const JAVA_CLASSES = wordsOf(
  "Builder NullPointerException SuppressWarnings UnusedPrivateParameter",
);

/** protoc 3.21 escapes these in a field's name, but not in a package's. */
export const CPP_KEYWORDS = wordsOf(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t
  class compl const const_cast constexpr continue decltype default delete do double dynamic_cast
  else enum explicit export extern false float for friend goto if inline int long mutable namespace
  new noexcept not not_eq nullptr operator or or_eq private protected public register
  reinterpret_cast return short signed sizeof static static_assert static_cast struct switch
  template this thread_local throw true try typedef typeid typename union unsigned using virtual
  void volatile wchar_t while xor xor_eq
`);

/** Macros and types that neither a field nor a package may be named after. */
export const CPP_WORDS = wordsOf(
  "errno int32_t int64_t math_errhandling size_t typeof uint32_t uint64_t uint8_t unix",
);

/** Methods of every message, and functions and macros that they call. */
export const CPP_FIELDS = wordsOf(`
  assert_perror default_instance descriptor internal_default_instance internal_visibility
  issubnormal memcpy offsetof pthread_cleanup_push strdupa strndupa timeradd timerclear timercmp
  timerisset timersub
`);

/** Later versions escape these. */
export const OLD_CPP_FIELDS = wordsOf("assert char16_t char32_t linux");

/** A method of this name would be a constructor. */
export const CPP_MESSAGES = wordsOf(`
  ByteSizeLong FullMessageName GetClassData HasBits InternalSwap MergeImpl SharedCtor SharedDtor
`);

/** The same, with only one of the two versions. */
export const SOME_CPP_MESSAGES = wordsOf(`
  ArgT ArgT0 BatchCheckHasBit CheckHasBit ClassData Clear ClearHasBit CopyFrom CreateMaybeMessage
  GetArena GetArenaForAllocation GetDescriptor GetMetadata GetOwningArena GetReflection
  IsInitialized MergeFrom MessageGlobalsBase New SetHasBit Swap UnknownFieldParse UnsafeArenaSwap
`);

/** What a module may be called, among the names that the global namespace already has. */
export const CPP_GLOBALS = wordsOf(`
  abort abs basename clock clone ctime daylight div exit free getdate getenv getline index labs
  localtime malloc printf rand random realpath remove rename rewind schemas select stderr stdin
  stdout system time timespec timeval timezone tm tmpfile uint
`);

const CPP_MACROS = wordsOf(`
  BIG_ENDIAN BYTE_ORDER CHAR_BIT CLOCKS_PER_SEC CPU_SETSIZE E2BIG EIO EL2HLT EL3HLT EL3RST EOF
  FD_SETSIZE LITTLE_ENDIAN LONG_BIT NAN PDP_ENDIAN PIPE_BUF R_OK STDERR_FILENO STDIN_FILENO
  STDOUT_FILENO TIMER_ABSTIME TIME_UTC WORD_BIT W_OK X_OK
`);

/** The rest, by what comes before their first underscore. */
const CPP_MACRO_FAMILIES = new Map(
  Object.entries({
    ADJ: "ESTERROR FREQUENCY MAXERROR MICRO NANO OFFSET SETOFFSET STATUS TAI TICK TIMECONST",
    CLOCK: `BOOTTIME BOOTTIME_ALARM MONOTONIC MONOTONIC_COARSE MONOTONIC_RAW PROCESS_CPUTIME_ID
      REALTIME REALTIME_ALARM REALTIME_COARSE TAI THREAD_CPUTIME_ID`,
    CLONE: "DETACHED FILES FS IO PARENT PIDFD PTRACE SETTLS SIGHAND THREAD UNTRACED VFORK VM",
    EXIT: "FAILURE SUCCESS",
    F: "LOCK OK TEST TLOCK ULOCK",
    FP: "INFINITE NAN NORMAL SUBNORMAL ZERO",
    HUGE: "VAL VALF VALL",
    L: "INCR SET XTND",
    LC: `ADDRESS ALL COLLATE CTYPE IDENTIFICATION MEASUREMENT MESSAGES MONETARY NAME NUMERIC PAPER
      TELEPHONE TIME`,
    M: "1_PI 2_PI 2_SQRTPI E LN10 LN2 LOG10E LOG2E PI PI_2 PI_4 SQRT1_2 SQRT2",
    MATH: "ERREXCEPT ERRNO",
    MAX: "CANON INPUT",
    MOD: "CLKA CLKB ESTERROR FREQUENCY MAXERROR MICRO NANO OFFSET STATUS TAI TIMECONST",
    RENAME: "EXCHANGE NOREPLACE WHITEOUT",
    SCHED: "BATCH DEADLINE FIFO IDLE ISO OTHER RESET_ON_FORK RR",
    SEEK: "CUR DATA END HOLE SET",
    STA: "CLK CLOCKERR DEL FLL FREQHOLD INS MODE NANO PLL RONLY UNSYNC",
  }).map(([family, rest]) => [family, wordsOf(rest)]),
);

const INTEGER = "INT(8|16|32|64|MAX|PTR|_(FAST|LEAST)(8|16|32|64))?";
const CPP_LIMITS = new RegExp(
  [
    `^(${INTEGER}|S?CHAR|SHRT|L?LONG|PTRDIFF|SIG_ATOMIC|WCHAR|WINT)_(MIN|MAX|WIDTH)$`,
    `^(U${INTEGER}|UCHAR|USHRT|UL?LONG|BOOL|SIZE)_(MAX|WIDTH)$`,
    "^((HOST_|LOGIN_|TTY_|XATTR_)?NAME|FILENAME|FOPEN|IOV|LINE|PATH|RAND|SSIZE|TMP)_MAX$",
  ].join("|"),
);

/** Whether the headers that a stub includes define a macro with the name of a type or enum value. */
export function isCppMacro(name: string): boolean {
  const [, family = "", rest = ""] = /^([A-Z]+)_(.*)$/.exec(name) ?? [];
  return (
    CPP_MACROS.has(name) ||
    CPP_LIMITS.test(name) ||
    CPP_MACRO_FAMILIES.get(family)?.has(rest) === true
  );
}

/** What a module may be called, among those of the standard library. */
export const PYTHON_MODULES = wordsOf(`
  abc argparse array ast asyncio atexit bdb binascii bisect builtins calendar cmath cmd code codecs
  codeop collections colorsys compileall concurrent configparser contextvars copy copyreg csv ctypes
  curses dataclasses datetime dbm decimal dis doctest email encodings ensurepip enum errno
  faulthandler fcntl filecmp fileinput fnmatch fractions functools gc genericpath getopt getpass
  gettext glob grp gzip heapq hmac html http inspect io ipaddress itertools json keyword linecache
  locale logging lzma mailbox marshal math mimetypes mmap modulefinder multiprocessing netrc numbers
  opcode operator optparse os pdb pickle pickletools pkgutil platform posix posixpath pprint profile
  pstats pty pwd queue quopri random re readline resource rlcompleter runpy sched secrets select
  selectors shelve shlex shutil signal site socket socketserver ssl stat statistics string
  stringprep struct subprocess symtable sys sysconfig syslog tabnanny tarfile tempfile termios
  textwrap this threading time timeit tkinter token tokenize trace traceback tracemalloc tty types
  typing unicodedata unittest uuid venv warnings wave weakref webbrowser wsgiref xml xmlrpc zipapp
  zipfile zipimport zoneinfo
`);

/** A field's or a file's name as protoc puts it in `getFooBar`, `kFooBar` or a class. */
export function capitalized(name: string): string {
  return name.replace(/(?<![A-Za-z])[a-z]/g, (it) => it.toUpperCase()).replaceAll("_", "");
}
