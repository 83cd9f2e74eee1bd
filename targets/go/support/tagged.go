package zodx

import "reflect"

// zxWrongGuess makes zxUnmarshal start again, carefully. A tagged union takes the first tag that
// it sees, which spares good documents a look ahead. But the last of two equal keys wins, so the
// guess only stands if the member then decodes without an issue and without a duplicate key.
var zxWrongGuess = zxIssue{expected: "one tag"}

type zxTaggedCodec struct {
	zxExpected
	zxVariants
	tag     string
	choices zxChoices
	// owners has the member for each choice.
	owners    []*zxVariant
	untagged  *zxVariant
	tagValues zxExpected
}

func zxTaggedUnion(tag string, members ...zxVariant) zxCodec {
	c := &zxTaggedCodec{zxExpected: "an object", zxVariants: members, tag: tag}
	for i := range members {
		for _, value := range members[i].tags {
			c.choices.add(zxScalarOf(reflect.ValueOf(value)))
			c.owners = append(c.owners, &members[i])
		}
		if members[i].whenTagAbsent {
			c.untagged = &members[i]
		}
	}
	c.tagValues = c.choices.expected()
	return c
}

func (c *zxTaggedCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '{' {
		return d.reject(c)
	}
	duplicates := d.duplicates
	var value reflect.Value
	member, issue := c.lookAhead(d)
	if member != nil {
		value, issue = member.read(d)
	} else {
		d.skip()
	}
	if !d.careful && (issue != nil || d.duplicates != duplicates) {
		panic(&zxWrongGuess)
	}
	if issue == nil {
		v.Field(0).Set(value)
	}
	return issue
}

// lookAhead finds the member that the tag names, and consumes nothing.
func (c *zxTaggedCodec) lookAhead(d *zxDecoder) (*zxVariant, *zxIssue) {
	before := d.zxScanner
	member, found := c.untagged, zxAbsent
	d.tentative++
	for more := d.enter('}'); more; more = d.next('}') {
		if d.readKey() != c.tag {
			d.skip()
			continue
		}
		start := d.pos
		member = nil
		if i, known := c.choices.find(d.readScalar()); known {
			member = c.owners[i]
		}
		found = d.text[start:d.pos]
		if !d.careful {
			break
		}
	}
	d.tentative--
	d.zxScanner = before
	if member == nil {
		return nil, c.tagValues.mismatch(found).at(c.tag)
	}
	return member, nil
}
