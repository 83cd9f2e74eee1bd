package zodx

import (
	"math"
	"strconv"
)

// zxEncoder collects JSON text.
type zxEncoder struct {
	out   []byte
	depth int
	// jsType is set by the codecs whose strings are not strings in JavaScript. See zxIdentity.
	jsType zxJSType
	// detours counts the values of other types that an unknown holds, on the way to this one.
	detours int
	// inspecting is set while only issues matter, and not the text.
	inspecting bool
}

type zxJSType byte

const (
	zxJSBigint zxJSType = iota + 1
	zxJSObject
)

// open starts an array or object. Its limit also stops a value that contains itself.
func (e *zxEncoder) open(bracket byte) *zxIssue {
	if e.depth >= MaxJSONDepth {
		return zxTooDeep()
	}
	e.depth++
	e.out = append(e.out, bracket)
	return nil
}

func zxTooDeep() *zxIssue {
	return &zxIssue{expected: zxDepthRule(), found: "more"}
}

// separate comes before each entry.
func (e *zxEncoder) separate() {
	if last := e.out[len(e.out)-1]; last != '[' && last != '{' {
		e.out = append(e.out, ',')
	}
}

func (e *zxEncoder) close(bracket byte) {
	e.depth--
	e.out = append(e.out, bracket)
}

func (e *zxEncoder) write(text string) {
	e.out = append(e.out, text...)
}

func (e *zxEncoder) writeString(text string) *zxIssue {
	plain := 0
	for plain < len(text) && zxPlainBytes[text[plain]] == '1' {
		plain++
	}
	if plain == len(text) {
		// Appends in this form store only a length, and so need no write barrier.
		e.out = append(e.out, '"')
		e.out = append(e.out, text...)
		e.out = append(e.out, '"')
		return nil
	}
	if issue := zxCheckUTF8(text); issue != nil {
		return issue
	}
	e.out = zxAppendQuoted(e.out, text)
	return nil
}

func zxAppendQuoted(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	start := 0
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c >= ' ' && c != '"' && c != '\\' {
			continue
		}
		out = append(append(out, text[start:i]...), '\\')
		start = i + 1
		switch c {
		case '"', '\\':
			out = append(out, c)
		case '\n':
			out = append(out, 'n')
		case '\t':
			out = append(out, 't')
		default:
			out = append(out, 'u', '0', '0', hex[c>>4], hex[c&15])
		}
	}
	return append(append(out, text[start:]...), '"')
}

func zxQuote(text string) string {
	return string(zxAppendQuoted(nil, text))
}

// zxSpelling is the content of a string that is JSON text, and any other scalar as it is.
func zxSpelling(text string) string {
	if text[0] != '"' {
		return text
	}
	return (&zxScanner{text: text}).readString()
}

// zxAppendNumber spells a number as JavaScript does, which matters where it is a key.
func zxAppendNumber(out []byte, number float64) []byte {
	if zxIsSafeInteger(number) {
		return strconv.AppendInt(out, int64(number), 10)
	}
	if size := math.Abs(number); size >= 1e-6 && size < 1e21 {
		return strconv.AppendFloat(out, number, 'f', -1, 64)
	}
	out = strconv.AppendFloat(out, number, 'e', -1, 64)
	if n := len(out); out[n-2] == '0' && out[n-3] == '-' {
		return append(out[:n-2], out[n-1])
	}
	return out
}

func zxNumberText(number float64) string {
	return string(zxAppendNumber(nil, number))
}
