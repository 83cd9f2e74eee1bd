package zodx

import "reflect"

// zxDecoder is the state of one pass over a document.
type zxDecoder struct {
	zxScanner
	// trusted is set while reading a default, which needs its type's shape but not its checks.
	trusted bool
	// keysAreUnique is set once the document has been searched, and repeats holds what was found.
	keysAreUnique bool
	repeats       *zxRepeats
	// tentative is above zero while the text being read may have to be read again.
	tentative int
	// ends and outcomes remember, by position, work that would otherwise be done at every level.
	ends     map[int]int
	outcomes map[zxAttempt]zxOutcome
	// work plus pos grows by one for each byte that is read, however often, and not by a jump.
	work int
}

// zxWorthRemembering is the least work for an entry in ends or outcomes, which keeps them small.
const zxWorthRemembering = 128

func (d *zxDecoder) workDone() int {
	return d.work + d.pos
}

func (d *zxDecoder) jump(pos int) {
	d.work += d.pos - pos
	d.pos = pos
}

func (d *zxDecoder) begin() {
	d.takeText("\uFEFF")
	d.space()
}

func (d *zxDecoder) document(codec zxCodec, v reflect.Value) (issue *zxIssue) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case *zxIssue:
			issue = thrown
		default:
			panic(thrown)
		}
	}()
	d.begin()
	issue = codec.decode(d, v)
	if d.space(); d.pos < len(d.text) {
		d.abort("the end of the text")
	}
	return issue
}

// aside decodes JSON text that is not part of the document.
func (d *zxDecoder) aside(text string, trusted bool, codec zxCodec, v reflect.Value) *zxIssue {
	outer := *d
	*d = zxDecoder{zxScanner: zxScanner{text: text}, trusted: trusted, keysAreUnique: true}
	issue := codec.decode(d, v)
	*d = outer
	return issue
}

// reject passes over a value of the wrong type.
func (d *zxDecoder) reject(codec zxCodec) *zxIssue {
	return codec.mismatch(d.skip())
}

// skip checks the syntax of a value and returns its text.
func (d *zxDecoder) skip() string {
	start := d.pos
	switch c := d.peek(); {
	case c == '"':
		d.readString()
	case c == '{':
		d.skipEntries('}')
	case c == '[':
		d.skipEntries(']')
	case d.atNumber():
		d.scanNumber()
	case !d.takeText("null") && !d.takeText("true") && !d.takeText("false"):
		d.abort("a JSON value")
	}
	return d.text[start:d.pos]
}

func (d *zxDecoder) skipEntries(closer byte) {
	start, before := d.pos, d.workDone()
	if end, known := d.ends[start]; known {
		d.jump(end)
		return
	}
	for more := d.enter(closer); more; more = d.next(closer) {
		if closer == '}' {
			d.readKey()
		}
		d.skip()
	}
	if d.tentative > 0 && d.workDone()-before >= zxWorthRemembering {
		if d.ends == nil {
			d.ends = map[int]int{}
		}
		d.ends[start] = d.pos
		// From now on the value costs nothing to skip, so it does not count toward those around it.
		d.work = before - d.pos
	}
}

// skipRest passes over what is left of an array after one of its items, and counts it.
func (d *zxDecoder) skipRest() (items int) {
	for ; d.next(']'); items++ {
		d.skip()
	}
	return items
}

// giveUp passes over what is left of an object, after a value that makes it invalid.
func (d *zxDecoder) giveUp(issue *zxIssue) *zxIssue {
	d.ruleOutRepeats()
	for d.next('}') {
		d.readKey()
		d.skip()
	}
	return issue
}

func zxClear(v reflect.Value) {
	v.Set(reflect.Zero(v.Type()))
}
