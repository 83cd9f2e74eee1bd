export function wordsOf(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/));
}

const keywords = wordsOf(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
  char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr
  constinit continue contract_assert decltype default delete do double dynamic_cast else enum
  explicit export extern false float for friend goto if inline int long mutable namespace new
  noexcept not not_eq nullptr operator or or_eq private protected public register
  reinterpret_cast requires return short signed sizeof static static_assert static_cast struct
  switch template this thread_local throw true try typedef typeid typename typeof union unsigned
  using virtual void volatile wchar_t while xor xor_eq
`);

/** Defined by the C library and the POSIX headers, as glibc has them. */
const posixMacros = wordsOf(`
  alloca assert assert_perror be16toh be32toh be64toh clrbit d_fileno errno h_addr h_errno
  howmany htobe16 htobe32 htobe64 htole16 htole32 htole64 isclr isset issubnormal le16toh
  le32toh le64toh linux major makedev math_errhandling minor offsetof powerof2
  pthread_cleanup_pop pthread_cleanup_pop_restore_np pthread_cleanup_push
  pthread_cleanup_push_defer_np roundup s6_addr s6_addr16 s6_addr32 sa_handler sa_sigaction
  setbit setjmp si_addr si_addr_lsb si_arch si_band si_call_addr si_fd si_int si_lower
  si_overrun si_pid si_pkey si_ptr si_status si_stime si_syscall si_timerid si_uid si_upper
  si_utime si_value sigev_notify_attributes sigev_notify_function sigmask sigsetjmp st_atime
  st_ctime st_mtime strdupa strndupa timeradd timerclear timercmp timerisset timersub unix
  va_arg va_copy va_end va_start ACCESSPERMS ALLPERMS BRKINT BSDLY BUFSIZ CANBSIZ CBAUD CBAUDEX
  CBRK CCEQ CDISCARD CDSUSP CEOF CEOL CEOT CERASE CFLUSH CIBAUD CINTR CKILL CLNEXT CLOCAL CMIN
  CMSPAR CQUIT CRDLY CREAD CREPRINT CRPRNT CRTSCTS CSIGNAL CSIZE CSTART CSTATUS CSTOP CSTOPB
  CSUSP CTIME CTRL CWERASE DEFFILEMODE DTTOIF E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EADV
  EAFNOSUPPORT EAGAIN EALREADY EBADE EBADF EBADFD EBADMSG EBADR EBADRQC EBADSLT EBFONT EBUSY
  ECANCELED ECHILD ECHRNG ECOMM ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDEADLOCK
  EDESTADDRREQ EDOM EDOTDOT EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EHWPOISON EIDRM
  EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR EISNAM EKEYEXPIRED EKEYREJECTED EKEYREVOKED
  EL2HLT EL2NSYNC EL3HLT EL3RST ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP
  EMEDIUMTYPE EMFILE EMLINK EMSGSIZE EMULTIHOP ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET
  ENETUNREACH ENFILE ENOANO ENOBUFS ENOCSI ENODATA ENODEV ENOENT ENOEXEC ENOKEY ENOLCK ENOLINK
  ENOMEDIUM ENOMEM ENOMSG ENONET ENOPKG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCONN
  ENOTDIR ENOTEMPTY ENOTNAM ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO EOF
  EOPNOTSUPP EOVERFLOW EOWNERDEAD EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE
  ERANGE EREMCHG EREMOTE EREMOTEIO ERESTART ERFKILL EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH
  ESRMNT ESTALE ESTRPIPE ETIME ETIMEDOUT ETOOMANYREFS ETXTBSY EUCLEAN EUNATCH EUSERS EWOULDBLOCK
  EXDEV EXFULL EXTA EXTB EXTPROC FAPPEND FASYNC FFDLY FFSYNC FLUSHO FNDELAY FNONBLOCK HUPCL HZ
  ICANON ICRNL IEXTEN IFTODT IGNBRK IGNCR IGNPAR IMAXBEL INFINITY INLCR INPCK ISIG ISTRIP IUCLC
  IUTF8 IXANY IXOFF IXON MAX MAXFLOAT MAXHOSTNAMELEN MAXNAMLEN MAXPATHLEN MAXSYMLINKS MIN
  MINSIGSTKSZ NAN NBBY NCARGS NCC NCCS NFDBITS NGREG NGROUPS NLDLY NODEV NOFILE NOFLSH NOGROUP
  NSIG NULL NZERO OCRNL OFDEL OFILL OLCUC ONLCR ONLRET ONOCR OPOST PARENB PARMRK PARODD PENDIN
  SOMAXCONN TABDLY TCFLSH TCIFLUSH TCIOFF TCIOFLUSH TCION TCOFLUSH TCOOFF TCOON TCSADRAIN
  TCSAFLUSH TCSANOW TCSBRK TCSBRKP TCXONC TOSTOP VDISCARD VEOF VEOL VEOL2 VERASE VINTR VKILL
  VLNEXT VMIN VQUIT VREPRINT VSTART VSTOP VSUSP VSWTC VTDLY VTIME VWERASE WCONTINUED WCOREDUMP
  WCOREFLAG WEOF WEXITED WEXITSTATUS WNOHANG WNOWAIT WSTOPPED WSTOPSIG WTERMSIG WUNTRACED XCASE
  XTABS
`);

/** Defined by other systems, by compilers and by build tools. */
const otherMacros = wordsOf(`
  stdin stdout stderr i386 near far small interface I IN OUT
  OPTIONAL CONST VOID TRUE FALSE ERROR DELETE DEBUG NDEBUG WIN32 DOMAIN OVERFLOW UNDERFLOW
`);

/** What comes before the first underscore in families of macros, such as `O_RDONLY`. */
const macroPrefixes = wordsOf(`
  ADJ AF AI AT ATOMIC BIG BYTE CHAR CLOCK CLOCKS CLONE CLOSE CMSG CPU DBL DECIMAL DEV DL DLFO DN
  EAI EXEC EXIT F FALLOC FD FE FLT FP GAI GROUP HOST HUGE IN IN6 IN6ADDR INADDR INET INET6 IOC
  IOCSIZE IP IPPORT IPV6 L LC LDBL LITTLE LM LOCK LOG LONG M MADV MAP MATH MAX MCAST MCL MFD
  MLOCK MOD MREMAP MS MSG N NETDB NI NL NO O P PDP PF PIPE PKEY POSIX PROT PTHREAD R RENAME RTLD
  RWF RWH S SA SCHED SCM SCOPE SEEK SIG SIOCGSTAMP SIOCGSTAMPNS SO SOL SPLICE STA STATX STDERR
  STDIN STDOUT SYNC TEMP TIME TIMER TIMESPEC TIMEVAL TIOCM TIOCPKT TIOCSER TRY TTYDEF UTIME W
  WAIT WORD X BOOST JSON NLOHMANN SIMDJSON ZODX
`);

const macroFamilies =
  /^(?:(?:B|BS|CR|CS|FF|NL|TAB|VT)\d+|(?:SIG|SIO|TIOC|FIO|POLL|ECHO|SNAN|WIF|TC[GS]ET)[A-Z\d]*|(?:PRI|SCN)[diouxX](?:LEAST|FAST|MAX|PTR|\d)\w*|[A-Z\d_]+_(?:MAX|MIN|WIDTH|C))$/;

export function isKeyword(name: string): boolean {
  return keywords.has(name);
}

/** Whether a name is a keyword, or a macro that is never used as a name. See also macros.ts. */
export function isReserved(name: string): boolean {
  if (keywords.has(name) || posixMacros.has(name) || otherMacros.has(name)) return true;
  // No family has a name in lower case or PascalCase, nor one that ends as an escaped name does.
  if (/^[A-Z]?[a-z]|_$/.test(name)) return false;
  return (
    macroFamilies.test(name) || (name.includes("_") && macroPrefixes.has(name.split("_")[0] ?? ""))
  );
}
