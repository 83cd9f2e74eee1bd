package zodx

import (
	"sort"
	"sync"
	"unicode/utf8"
)

// zxPattern is a JavaScript regular expression, compiled to automata that must all accept.
// Package regexp would not do: it has no lookahead, and reads some patterns differently.
type zxPattern struct {
	expected string
	automata []zxAutomaton
}

// zxAutomaton runs over code points. State 0 is dead and state 1 is the start.
type zxAutomaton struct {
	// width is the number of classes.
	width uint32
	// starts holds the first code point of each range, and classes the class of that range.
	starts  []rune
	classes []uint16
	// transitions has a row for each state and a column for each class.
	transitions []uint16
	accepting   []uint16

	once sync.Once
	// rows is transitions with each state replaced by the offset of its row.
	rows    []uint32
	ascii   [utf8.RuneSelf]uint16
	accepts []bool
}

func zxMatches(pattern *zxPattern) zxCheck[string] {
	for i := range pattern.automata {
		pattern.automata[i].once.Do(pattern.automata[i].prepare)
	}
	return zxCheck[string]{expected: pattern.expected, passes: func(text string) bool {
		for i := range pattern.automata {
			if !pattern.automata[i].matches(text) {
				return false
			}
		}
		return true
	}}
}

func (a *zxAutomaton) prepare() {
	a.rows = make([]uint32, len(a.transitions))
	for i, state := range a.transitions {
		a.rows[i] = uint32(state) * a.width
	}
	a.accepts = make([]bool, len(a.transitions))
	for _, state := range a.accepting {
		a.accepts[uint32(state)*a.width] = true
	}
	for c := range a.ascii {
		a.ascii[c] = a.classOf(rune(c))
	}
}

func (a *zxAutomaton) classOf(r rune) uint16 {
	return a.classes[sort.Search(len(a.starts), func(i int) bool { return a.starts[i] > r })-1]
}

func (a *zxAutomaton) matches(text string) bool {
	rows, row := a.rows, a.width
	for i := 0; i < len(text) && row != 0; {
		if c := text[i]; c < utf8.RuneSelf {
			row = rows[row+uint32(a.ascii[c])]
			i++
		} else {
			r, size := utf8.DecodeRuneInString(text[i:])
			row = rows[row+uint32(a.classOf(r))]
			i += size
		}
	}
	return a.accepts[row]
}
