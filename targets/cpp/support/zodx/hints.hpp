// Hints for the optimiser. They change no behaviour.

#ifndef ZODX_HINTS_HPP
#define ZODX_HINTS_HPP

#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
/// For a function that shrinks to a few instructions once its arguments are known.
#define ZODX_INLINE __attribute__((always_inline))
/// For a function that good documents seldom reach, to keep it out of its callers.
#define ZODX_COLD __attribute__((cold))
#else
#define ZODX_INLINE
#define ZODX_COLD
#endif

#endif  // ZODX_HINTS_HPP
