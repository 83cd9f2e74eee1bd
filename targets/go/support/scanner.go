package zodx

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// zxScanner reads JSON tokens. Text that is not JSON ends all decoding, by a panic with a
// *zxIssue that zxDecoder.document recovers.
type zxScanner struct {
	text  string
	pos   int
	depth int
}

func (s *zxScanner) abort(expected string) {
	issue := &zxIssue{expected: expected, found: "the end of the text"}
	if s.pos < len(s.text) {
		_, size := utf8.DecodeRuneInString(s.text[s.pos:])
		issue.found, issue.detail = fmt.Sprint("something else at byte ", s.pos), s.text[s.pos:s.pos+size]
	}
	panic(issue)
}

// peek returns 0 at the end of the text.
func (s *zxScanner) peek() byte {
	if s.pos < len(s.text) {
		return s.text[s.pos]
	}
	return 0
}

func (s *zxScanner) take(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.pos++
	return true
}

func (s *zxScanner) takeText(text string) bool {
	if !strings.HasPrefix(s.text[s.pos:], text) {
		return false
	}
	s.pos += len(text)
	return true
}

func (s *zxScanner) space() {
	for s.pos < len(s.text) {
		if c := s.text[s.pos]; c > ' ' || (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
			return
		}
		s.pos++
	}
}

// enter opens the array or object that ends with closer, and says whether it has an entry.
func (s *zxScanner) enter(closer byte) bool {
	if s.depth >= MaxJSONDepth {
		panic(&zxIssue{expected: zxDepthRule(), found: fmt.Sprint("more at byte ", s.pos)})
	}
	s.pos++
	s.space()
	if s.take(closer) {
		return false
	}
	s.depth++
	return true
}

func zxDepthRule() string {
	return fmt.Sprintf("at most %d levels of nesting", MaxJSONDepth)
}

// next follows an entry, and says whether there is another.
func (s *zxScanner) next(closer byte) bool {
	s.space()
	if s.take(',') {
		s.space()
		return true
	}
	if !s.take(closer) {
		s.abort(`"," or "` + string(closer) + `"`)
	}
	s.depth--
	return false
}

func (s *zxScanner) readKey() string {
	if s.peek() != '"' {
		s.abort("a key in quotes")
	}
	key := s.readString()
	s.space()
	if !s.take(':') {
		s.abort(`":"`)
	}
	s.space()
	return key
}

// zxPlainBytes marks the bytes that stand for themselves in a JSON string.
const zxPlainBytes = "" +
	"0000000000000000000000000000000011011111111111111111111111111111" +
	"1111111111111111111111111111011111111111111111111111111111111111" +
	"0000000000000000000000000000000000000000000000000000000000000000" +
	"0000000000000000000000000000000000000000000000000000000000000000"

// readString returns a part of the text itself unless the string has an escape.
func (s *zxScanner) readString() string {
	var unescaped []byte
	text, start := s.text, s.pos+1
	for i := start; ; i = s.pos {
		for i < len(text) && zxPlainBytes[text[i]] == '1' {
			i++
		}
		s.pos = i
		switch c := s.peek(); {
		case c == '"':
			s.pos++
			if unescaped == nil {
				return text[start:i]
			}
			return string(append(unescaped, text[start:i]...))
		case c == '\\':
			unescaped = utf8.AppendRune(append(unescaped, text[start:i]...), s.readEscape())
			start = s.pos
		case c < ' ':
			s.abort("the rest of a string")
		default:
			_, size := utf8.DecodeRuneInString(text[i:])
			if size == 1 {
				s.abort("valid UTF-8")
			}
			s.pos += size
		}
	}
}

func (s *zxScanner) readEscape() rune {
	if !s.takeText(`\u`) {
		s.pos++
		index := strings.IndexByte(`"\/bfnrt`, s.peek())
		if index < 0 {
			s.abort("an escape character")
		}
		s.pos++
		return rune("\"\\/\b\f\n\r\t"[index])
	}
	r := s.readCodeUnit()
	if !utf16.IsSurrogate(r) {
		return r
	}
	if s.takeText(`\u`) {
		if r = utf16.DecodeRune(r, s.readCodeUnit()); r != utf8.RuneError {
			return r
		}
	}
	s.abort("both halves of a surrogate pair")
	return 0
}

func (s *zxScanner) readCodeUnit() rune {
	if s.pos+4 <= len(s.text) {
		if unit, err := strconv.ParseUint(s.text[s.pos:s.pos+4], 16, 16); err == nil {
			s.pos += 4
			return rune(unit)
		}
	}
	s.abort("four hexadecimal digits")
	return 0
}

func (s *zxScanner) atNumber() bool {
	c := s.peek()
	return c == '-' || zxIsDigit(c)
}

func zxIsDigit(c byte) bool {
	return '0' <= c && c <= '9'
}

var zxPowersOfTen = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
}

// readNumber returns an infinity for a number that is too large, as JSON.parse does.
func (s *zxScanner) readNumber() float64 {
	start := s.pos
	if number, isShort := s.scanNumber(); isShort {
		return number
	}
	return zxParseFloat(s.text[start:s.pos])
}

// scanNumber checks the syntax of a number. It has the value too, if that takes one division.
func (s *zxScanner) scanNumber() (number float64, isShort bool) {
	sign := 1.0
	if s.take('-') {
		sign = -1
	}
	var digits uint64
	var whole, fraction int
	if !s.take('0') {
		whole = s.readDigits(&digits)
	}
	if s.take('.') {
		fraction = s.readDigits(&digits)
	}
	if s.take('e') || s.take('E') {
		if !s.take('+') {
			s.take('-')
		}
		s.readDigits(&digits)
	} else if whole+fraction < len(zxPowersOfTen) {
		// Both operands are exact, so the quotient is correctly rounded.
		return sign * float64(digits) / zxPowersOfTen[fraction], true
	}
	return 0, false
}

// zxParseFloat reads a decimal number of any length. By itself, strconv.ParseFloat misplaces the
// point after 800 digits, and reads only five digits of an exponent.
func zxParseFloat(text string) float64 {
	// No tie between two floats has more digits, so of the rest it only matters if any is not 0.
	const decisive = 768
	if len(text) > decisive {
		unsigned := strings.TrimPrefix(text, "-")
		mantissa, power, _ := strings.Cut(strings.ToLower(unsigned), "e")
		whole, fraction, _ := strings.Cut(mantissa, ".")
		digits := strings.TrimLeft(whole+fraction, "0")
		// An exponent that is out of range comes back as the nearest that is not, and none as 0.
		exponent, _ := strconv.ParseInt(power, 10, 62)
		exponent += int64(len(digits) - len(fraction))
		if digits = strings.TrimRight(digits, "0"); len(digits) > decisive {
			digits = digits[:decisive] + "1"
		}
		text = fmt.Sprintf("%s0.%se%d", text[:len(text)-len(unsigned)], digits, exponent)
	}
	number, _ := strconv.ParseFloat(text, 64)
	return number
}

// readDigits appends one digit or more to value, and returns how many.
func (s *zxScanner) readDigits(value *uint64) int {
	start := s.pos
	for c := s.peek(); zxIsDigit(c); c = s.peek() {
		*value = *value*10 + uint64(c-'0')
		s.pos++
	}
	if s.pos == start {
		s.abort("a digit")
	}
	return s.pos - start
}
