package zodx

import (
	"fmt"
	"strings"
	"unicode"
)

// CodecError says why a document was rejected, or why a value cannot be written.
type CodecError struct {
	// Path leads from the root to the value, by keys (string) and indexes (int).
	Path []any
	// Expected and Found are phrases, such as "at least 1" and "0".
	Expected, Found string
	// Message is the schema author's own message, if there is one.
	Message string
}

func (e *CodecError) Error() string {
	text := "expected " + e.Expected + ", found " + e.Found
	if e.Message != "" {
		text = e.Message + " (" + text + ")"
	}
	if len(e.Path) == 0 {
		return text
	}
	return e.PathString() + ": " + text
}

// PathString returns the path in the form items[2].price.
func (e *CodecError) PathString() string {
	var path strings.Builder
	for _, step := range e.Path {
		if key, isKey := step.(string); isKey && zxIsPlainKey(key) {
			path.WriteString("." + key)
		} else {
			fmt.Fprintf(&path, "[%#v]", step)
		}
	}
	return strings.TrimPrefix(path.String(), ".")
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
	isMismatch               bool
	step                     any
	inner                    *zxIssue
}

func (i *zxIssue) at(step any) *zxIssue {
	return &zxIssue{step: step, inner: i}
}

func (i *zxIssue) toError() error {
	var path []any
	for ; i.inner != nil; i = i.inner {
		path = append(path, i.step)
	}
	return &CodecError{Path: path, Expected: i.expected, Found: zxShorten(i.found), Message: i.message}
}

func zxShorten(found string) string {
	const limit = 60
	switch {
	case strings.HasPrefix(found, "{"):
		return "an object"
	case strings.HasPrefix(found, "["):
		return "an array"
	case len(found) > limit:
		return strings.ToValidUTF8(found[:limit], "") + "..."
	}
	return found
}

// zxAbsent is what is found in place of a missing key or item.
const zxAbsent = "nothing"

// zxExpected gives the codec that embeds it its mismatch method.
type zxExpected string

func (x zxExpected) mismatch(found string) *zxIssue {
	return &zxIssue{expected: string(x), found: found, isMismatch: true}
}
