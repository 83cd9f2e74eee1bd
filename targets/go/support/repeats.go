package zodx

// Of two equal keys, JSON.parse keeps the place of the first and the value of the last. Few
// documents repeat a key, so the codecs take each key as final until they see one twice or reject
// a value. Then the document is searched once. If it does repeat a key, decoding starts again,
// and passes over the entries that lose.

// zxRestart is the panic that makes zxUnmarshal start again.
var zxRestart = zxIssue{expected: "each key once"}

// zxRepeats knows the keys that a document repeats, by their positions in the text.
type zxRepeats struct {
	// replaced has a bit for each byte, which is set where a key is given again later.
	replaced []byte
	// firsts leads from the last of some equal keys to the first.
	firsts map[int]int
}

// ruleOutRepeats returns only if no key that the codecs have read or will read is given again.
func (d *zxDecoder) ruleOutRepeats() {
	if d.keysAreUnique {
		return
	}
	search := zxRepeatSearch{zxDecoder: zxDecoder{zxScanner: zxScanner{text: d.text}}}
	search.begin()
	search.value()
	d.keysAreUnique = true
	if search.found.replaced != nil {
		d.repeats = &zxRepeats{search.found.replaced, search.found.firsts}
		panic(&zxRestart)
	}
}

// skipReplaced comes before each key, and goes on to one that counts. The last always does.
func (d *zxDecoder) skipReplaced() {
	if d.repeats != nil {
		d.repeats.skip(d)
	}
}

func (r *zxRepeats) skip(d *zxDecoder) {
	for r.replaced[d.pos/8]>>(d.pos%8)&1 == 1 {
		d.readKey()
		d.skip()
		d.next('}')
	}
}

// firstPlace is where the key at pos was first given in its object.
func (d *zxDecoder) firstPlace(pos int) int {
	if d.repeats != nil {
		if first, repeated := d.repeats.firsts[pos]; repeated {
			return first
		}
	}
	return pos
}

type zxRepeatSearch struct {
	zxDecoder
	found zxRepeats
	// keys holds the first few keys of each open object, which spares most objects a map.
	keys []MapEntry[string, int]
}

func (s *zxRepeatSearch) value() {
	switch s.peek() {
	case '[':
		for more := s.enter(']'); more; more = s.next(']') {
			s.value()
		}
	case '{':
		outer := len(s.keys)
		var others map[string]int
		for more := s.enter('}'); more; more = s.next('}') {
			others = s.noteKey(outer, others)
			s.value()
		}
		s.keys = s.keys[:outer]
	default:
		s.skip()
	}
}

// noteKey reads a key of the object whose earlier ones are in s.keys[outer:] and others.
func (s *zxRepeatSearch) noteKey(outer int, others map[string]int) map[string]int {
	const few = 24
	pos := s.pos
	key := s.readKey()
	for i := outer; i < len(s.keys); i++ {
		if earlier := &s.keys[i]; earlier.Key == key {
			s.replace(earlier.Value, pos)
			earlier.Value = pos
			return others
		}
	}
	if len(s.keys)-outer < few {
		s.keys = append(s.keys, MapEntry[string, int]{key, pos})
		return others
	}
	if others == nil {
		others = map[string]int{}
	} else if earlier, known := others[key]; known {
		s.replace(earlier, pos)
	}
	others[key] = pos
	return others
}

func (s *zxRepeatSearch) replace(earlier, later int) {
	if s.found.replaced == nil {
		s.found = zxRepeats{make([]byte, len(s.text)/8+1), map[int]int{}}
	}
	s.found.replaced[earlier/8] |= 1 << (earlier % 8)
	first, repeated := s.found.firsts[earlier]
	if !repeated {
		first = earlier
	}
	delete(s.found.firsts, earlier)
	s.found.firsts[later] = first
}
