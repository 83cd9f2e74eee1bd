package zodx

import (
	"reflect"
	"strings"
	"unicode/utf8"
)

type zxStringCodec struct {
	zxExpected
	checks []zxCheck[string]
}

func zxString(checks ...zxCheck[string]) zxCodec {
	return &zxStringCodec{"a string", checks}
}

func (c *zxStringCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '"' {
		return d.reject(c)
	}
	start := d.pos
	text, issue := zxApply(d, start, c.checks, d.readString())
	v.SetString(text)
	return issue
}

func (c *zxStringCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	return e.writeString(v.String())
}

// A code point takes one to four bytes, so the length in bytes settles most strings.

func zxMinLength(min float64) zxCheck[string] {
	return zxCheck[string]{
		expected: "at least " + zxCount(min, "character"),
		passes: func(text string) bool {
			return float64(len(text)) >= 4*min || float64(utf8.RuneCountInString(text)) >= min
		},
	}
}

func zxMaxLength(max float64) zxCheck[string] {
	return zxCheck[string]{
		expected: "at most " + zxCount(max, "character"),
		passes: func(text string) bool {
			return float64(len(text)) <= max || float64(utf8.RuneCountInString(text)) <= max
		},
	}
}

// zxUnits is JavaScript's length, in which a character past U+FFFF counts twice.
func zxUnits(text string) float64 {
	units := 0
	for _, r := range text {
		if units++; r > 0xFFFF {
			units++
		}
	}
	return float64(units)
}

func zxMinUnits(min float64) zxCheck[string] {
	check := zxMinLength(min)
	check.passes = func(text string) bool { return float64(len(text)) >= 3*min || zxUnits(text) >= min }
	return check
}

func zxMaxUnits(max float64) zxCheck[string] {
	check := zxMaxLength(max)
	check.passes = func(text string) bool { return float64(len(text)) <= max || zxUnits(text) <= max }
	return check
}

func zxSubstring(verb, part string, has func(text, part string) bool) zxCheck[string] {
	return zxCheck[string]{
		expected: "a string that " + verb + " " + zxQuote(part),
		passes:   func(text string) bool { return has(text, part) },
	}
}

func zxStartsWith(prefix string) zxCheck[string] {
	return zxSubstring("starts with", prefix, strings.HasPrefix)
}

func zxEndsWith(suffix string) zxCheck[string] {
	return zxSubstring("ends with", suffix, strings.HasSuffix)
}

func zxIncludes(part string) zxCheck[string] {
	return zxSubstring("includes", part, strings.Contains)
}

// zxTrimSpace uses JavaScript's white space, which has U+FEFF and lacks U+0085.
func zxTrimSpace(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return '\u2000' <= r && r <= '\u200A' ||
			strings.ContainsRune("\t\n\v\f\r \u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF", r)
	})
}

func zxTrim() zxCheck[string] {
	return zxCheck[string]{rewrite: zxTrimSpace}
}

// zxTidyURL removes what a URL parser ignores.
func zxTidyURL() zxCheck[string] {
	breaks := strings.NewReplacer("\t", "", "\n", "", "\r", "")
	return zxCheck[string]{rewrite: func(text string) string { return breaks.Replace(zxTrimSpace(text)) }}
}

func zxLuhn() zxCheck[string] {
	return zxCheck[string]{expected: "a valid Luhn checksum", passes: func(text string) bool {
		sum, doubled := 0, false
		for i := len(text) - 1; i >= 0; i-- {
			if !zxIsDigit(text[i]) {
				continue
			}
			digit := int(text[i] - '0')
			if doubled {
				digit = digit*2%10 + digit/5
			}
			sum, doubled = (sum+digit)%10, !doubled
		}
		return sum == 0
	}}
}

func zxIBAN() zxCheck[string] {
	return zxCheck[string]{expected: "a valid IBAN checksum", passes: func(text string) bool {
		remainder := 0
		for i := 0; i < len(text); i++ {
			if c := text[(i+4)%len(text)]; zxIsDigit(c) {
				remainder = (remainder*10 + int(c-'0')) % 97
			} else {
				remainder = (remainder*100 + int(c-'A') + 10) % 97
			}
		}
		return remainder == 1
	}}
}
