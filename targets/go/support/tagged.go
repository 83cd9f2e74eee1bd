package zodx

import "reflect"

// zxSelector chooses a member of a union by the value at one key.
type zxSelector struct {
	tag     string
	choices zxChoices
	// owners has the member for each choice.
	owners   []*zxVariant
	untagged *zxVariant
}

func zxNewSelector(tag string, members []zxVariant) *zxSelector {
	s := &zxSelector{tag: tag}
	for i := range members {
		for _, value := range members[i].tags {
			s.choices.add(zxScalarOf(reflect.ValueOf(value)))
			s.owners = append(s.owners, &members[i])
		}
		if members[i].whenTagAbsent {
			s.untagged = &members[i]
		}
	}
	return s
}

// lookAhead finds the member that an object's tag names, if any, and consumes nothing. It can stop
// at the first tag, because the member notices a second.
func (s *zxSelector) lookAhead(d *zxDecoder) (member *zxVariant, found string) {
	object, depth := d.pos, d.depth
	member, found = s.untagged, zxAbsent
	d.tentative++
	for more := d.enter('}'); more; more = d.next('}') {
		d.skipReplaced()
		if d.readKey() == s.tag {
			start := d.pos
			member = nil
			if i, known := s.choices.find(d.readScalar()); known {
				member = s.owners[i]
			}
			found = d.text[start:d.pos]
			break
		}
		d.skip()
	}
	d.tentative--
	d.jump(object)
	d.depth = depth
	if member == nil {
		d.ruleOutRepeats()
	}
	return member, found
}

type zxTaggedCodec struct {
	zxExpected
	zxVariants
	*zxSelector
	tagValues zxExpected
}

func zxTaggedUnion(tag string, members ...zxVariant) zxCodec {
	selector := zxNewSelector(tag, members)
	return &zxTaggedCodec{"an object", members, selector, selector.choices.expected()}
}

func (c *zxTaggedCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '{' {
		return d.reject(c)
	}
	member, found := c.lookAhead(d)
	if member == nil {
		d.skip()
		return c.tagValues.mismatch(found).at(c.tag)
	}
	value, issue := member.read(d)
	if issue == nil {
		v.Field(0).Set(value)
	}
	return issue
}
