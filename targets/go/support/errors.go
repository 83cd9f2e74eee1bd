package zodx

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// CodecError says why a document was rejected, or why a value cannot be written.
// It holds the text of no string value, unless the type was generated with quoteValues.
type CodecError struct {
	// Path leads from the root to the value, by keys (string) and indexes (int). Long keys are cut.
	Path []any
	// Expected and Found are phrases, such as "at least 1" and "0".
	Expected, Found string
	// Message is the schema author's own message, if there is one.
	Message string
}

// The most code points in the parts of an error.
const (
	zxLongestValue   = 60
	zxLongestKey     = 100
	zxLongestPath    = 400
	zxLongestMessage = 1000
)

func (e *CodecError) Error() string {
	text := "expected " + e.Expected + ", found " + e.Found
	if e.Message != "" {
		text = e.Message + " (" + text + ")"
	}
	if len(e.Path) > 0 {
		text = e.PathString() + ": " + text
	}
	return zxCutMiddle(text, zxLongestMessage)
}

// PathString returns the path in the form items[2].price. A long one loses its middle.
func (e *CodecError) PathString() string {
	var path strings.Builder
	for _, step := range e.Path {
		if key, isKey := step.(string); isKey && zxIsPlainKey(key) {
			path.WriteString("." + key)
		} else {
			fmt.Fprintf(&path, "[%#v]", step)
		}
	}
	return zxCutMiddle(strings.TrimPrefix(path.String(), "."), zxLongestPath)
}

func zxIsPlainKey(key string) bool {
	for i, r := range key {
		if r != '_' && r != '$' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			return false
		}
	}
	return key != ""
}

// zxIssue is a fault, or a step on the way to one. It is never changed once returned, because
// unions remember issues. Unions also discard most, so found holds JSON text until it is shown.
type zxIssue struct {
	expected, found, message string
	// detail tells more of what was found, and may hold a part of a string.
	detail     string
	isMismatch bool
	step       any
	inner      *zxIssue
}

func (i *zxIssue) at(step any) *zxIssue {
	return &zxIssue{step: step, inner: i}
}

func (i *zxIssue) asKey() *zxIssue {
	return &zxIssue{expected: i.expected + " as a key", found: i.found}
}

// zxQuoting is implemented by the types that were generated with quoteValues.
type zxQuoting interface {
	zxQuotesValues()
}

// toError is for an issue in subject, the value that the caller wanted to read or write.
func (i *zxIssue) toError(subject any) error {
	var path []any
	for ; i.inner != nil; i = i.inner {
		if key, isKey := i.step.(string); isKey {
			path = append(path, zxCut(key, zxLongestKey))
		} else {
			path = append(path, i.step)
		}
	}
	_, quotes := subject.(zxQuoting)
	found := zxDescribe(i.found, quotes)
	if quotes && i.detail != "" {
		found += " (" + strconv.Quote(zxCut(i.detail, zxLongestValue)) + ")"
	}
	return &CodecError{Path: path, Expected: i.expected, Found: found, Message: i.message}
}

func zxDescribe(found string, quotes bool) string {
	switch {
	case strings.HasPrefix(found, "{"):
		return "an object"
	case strings.HasPrefix(found, "["):
		return "an array"
	case !strings.HasPrefix(found, `"`):
		return zxCut(found, zxLongestValue)
	}
	// Map turns each byte of invalid UTF-8, which a value being written may have, into U+FFFD.
	text := zxSpelling(strings.Map(func(r rune) rune { return r }, found))
	if quotes {
		return strconv.Quote(zxCut(text, zxLongestValue))
	}
	return "a string of " + zxCount(float64(utf8.RuneCountInString(text)), "character")
}

// zxCut always copies, so that an error does not keep the whole document in memory.
func zxCut(text string, most int) string {
	count, end := 0, 0
	for i := range text {
		if count++; count == most {
			end = i
		} else if count > most {
			return text[:end] + "…"
		}
	}
	return strings.Clone(text)
}

func zxCutMiddle(text string, most int) string {
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	characters := []rune(text)
	return string(characters[:most/2]) + "…" + string(characters[len(characters)-most/2+1:])
}

// zxAbsent is what is found in place of a missing key or item.
const zxAbsent = "nothing"

// zxExpected gives the codec that embeds it its mismatch method.
type zxExpected string

func (x zxExpected) mismatch(found string) *zxIssue {
	return &zxIssue{expected: string(x), found: found, isMismatch: true}
}
