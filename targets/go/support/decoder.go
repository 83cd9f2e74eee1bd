package zodx

import "reflect"

// zxDecoder is the state of one pass over a document.
type zxDecoder struct {
	zxScanner
	// trusted is set while reading a default, which needs its type's shape but not its checks.
	trusted bool
	// careful makes tagged unions look for the last tag rather than stop at the first.
	careful bool
	// duplicates counts the fields that were given twice.
	duplicates int
	// tentative is above zero while the text being read may have to be read again.
	tentative int
	// ends and outcomes remember, by position, work that would otherwise be done at every level.
	ends     map[int]int
	outcomes map[zxAttempt]zxOutcome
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
	d.space()
	issue = codec.decode(d, v)
	if d.space(); d.pos < len(d.text) {
		d.abort("the end of the text")
	}
	return issue
}

// aside decodes JSON text that is not part of the document.
func (d *zxDecoder) aside(text string, trusted bool, codec zxCodec, v reflect.Value) *zxIssue {
	outer := *d
	*d = zxDecoder{zxScanner: zxScanner{text: text}, trusted: trusted, careful: true}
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
		d.readNumber()
	case !d.takeText("null") && !d.takeText("true") && !d.takeText("false"):
		d.abort("a JSON value")
	}
	return d.text[start:d.pos]
}

func (d *zxDecoder) skipEntries(closer byte) {
	// Anything shorter is quicker to skip again than to remember.
	const worthRemembering = 128
	start := d.pos
	if end, known := d.ends[start]; known {
		d.pos = end
		return
	}
	for more := d.enter(closer); more; more = d.next(closer) {
		if closer == '}' {
			d.readKey()
		}
		d.skip()
	}
	if d.tentative > 0 && d.pos-start >= worthRemembering {
		if d.ends == nil {
			d.ends = map[int]int{}
		}
		d.ends[start] = d.pos
	}
}

// skipRest passes over what is left of an array after one of its items.
func (d *zxDecoder) skipRest() {
	for d.next(']') {
		d.skip()
	}
}

func zxClear(v reflect.Value) {
	v.Set(reflect.Zero(v.Type()))
}
