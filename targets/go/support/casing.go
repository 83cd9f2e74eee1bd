package zodx

import (
	"sort"
	"strings"
	"unicode/utf8"
)

// zxCasing is JavaScript's toLowerCase or toUpperCase. Package strings would not do: it never
// makes two letters of one, knows no final sigma, and changes with the version of Go.
type zxCasing struct {
	// runs holds first, last, step and delta for each run of code points that move alike.
	runs []rune
	// expansions holds a code point and the three that replace it, padded with zeros.
	expansions []rune
	// cased and ignorable hold the first and last code point of each range. Only lowering has them.
	cased, ignorable []rune
}

// zxRowAt returns the last row of a table that starts at or before r, or nil.
func zxRowAt(table []rune, width int, r rune) []rune {
	after := sort.Search(len(table)/width, func(i int) bool { return table[i*width] > r })
	if after == 0 {
		return nil
	}
	return table[(after-1)*width : after*width]
}

func zxInRanges(ranges []rune, r rune) bool {
	row := zxRowAt(ranges, 2, r)
	return row != nil && r <= row[1]
}

func zxChangeCase(casing *zxCasing) zxCheck[string] {
	return zxCheck[string]{rewrite: casing.apply}
}

func (c *zxCasing) apply(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for i, r := range text {
		if r == 'Σ' && c.cased != nil && c.endsWord(text[:i], text[i+len("Σ"):]) {
			out.WriteRune('ς')
		} else if row := zxRowAt(c.expansions, 4, r); row != nil && row[0] == r {
			out.WriteString(strings.TrimRight(string(row[1:]), "\x00"))
		} else if row := zxRowAt(c.runs, 4, r); row != nil && r <= row[1] && (r-row[0])%row[2] == 0 {
			out.WriteRune(r + row[3])
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func (c *zxCasing) endsWord(before, after string) bool {
	isIgnorable := func(r rune) bool { return zxInRanges(c.ignorable, r) }
	previous, _ := utf8.DecodeLastRuneInString(strings.TrimRightFunc(before, isIgnorable))
	following, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(after, isIgnorable))
	return zxInRanges(c.cased, previous) && !zxInRanges(c.cased, following)
}
