package zodx

import (
	"fmt"
	"reflect"
)

// zxVariant is a member of a union.
type zxVariant struct {
	*zxReference
	tags          []any
	whenTagAbsent bool
}

func zxMember[T any](tags ...any) zxVariant {
	return zxVariant{zxReference: zxRef[T](), tags: tags}
}

func (m zxVariant) orWithoutTag() zxVariant {
	m.whenTagAbsent = true
	return m
}

// read decodes a new value of the member's type.
func (m *zxVariant) read(d *zxDecoder) (reflect.Value, *zxIssue) {
	value := reflect.New(m.typ).Elem()
	return value, m.decode(d, value)
}

// zxVariants fill the interface that is the one field of a union's struct.
type zxVariants []zxVariant

func (members zxVariants) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	value := reflect.Indirect(v.Field(0).Elem())
	if !value.IsValid() {
		return &zxIssue{expected: "a member of " + v.Type().Name(), found: "nil"}
	}
	for i := range members {
		if members[i].typ == value.Type() {
			return members[i].encode(e, value)
		}
	}
	return &zxIssue{expected: "a member of " + v.Type().Name(), found: fmt.Sprint("a ", value.Type())}
}

type zxUnionCodec struct {
	zxExpected
	zxVariants
	exclusive, isRecursive bool
	// selector, if there is one, has the first say.
	selector *zxSelector
}

func zxUnion(members ...zxVariant) *zxUnionCodec {
	return zxNewUnion(members, false)
}

func zxExclusiveUnion(members ...zxVariant) *zxUnionCodec {
	return zxNewUnion(members, true)
}

// zxFallbackUnion takes the member that the tag names, and the first that fits if it names none.
func zxFallbackUnion(tag string, members ...zxVariant) *zxUnionCodec {
	c := zxNewUnion(members, false)
	c.selector = zxNewSelector(tag, members)
	return c
}

func zxNewUnion(members []zxVariant, exclusive bool) *zxUnionCodec {
	names := make([]string, len(members))
	for i, member := range members {
		names[i] = member.typ.Name()
	}
	return &zxUnionCodec{zxExpected: zxOneOf(names), zxVariants: members, exclusive: exclusive}
}

func (c *zxUnionCodec) recursive() zxCodec {
	c.isRecursive = true
	return c
}

type zxAttempt struct {
	union *zxUnionCodec
	start int
}

// zxOutcome has an issue, or the member that was chosen and perhaps its value.
type zxOutcome struct {
	member *zxVariant
	value  reflect.Value
	issue  *zxIssue
	end    int
}

// decode remembers its outcome inside another union. Otherwise each member of a recursive union
// would read the same children again, which takes exponential time.
func (c *zxUnionCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	start, before := d.pos, d.workDone()
	outcome, known := d.outcomes[zxAttempt{c, start}]
	switch {
	case !known:
		d.tentative++
		c.choose(d, &outcome)
		if d.tentative--; d.tentative > 0 && d.workDone()-before >= zxWorthRemembering {
			c.remember(d, start, &outcome)
			d.work = before - d.pos
		}
	case outcome.issue == nil && !outcome.value.IsValid():
		outcome.value, outcome.issue = outcome.member.read(d)
	default:
		d.jump(outcome.end)
	}
	if outcome.issue == nil {
		v.Field(0).Set(outcome.value)
	}
	return outcome.issue
}

func (c *zxUnionCodec) remember(d *zxDecoder, start int, outcome *zxOutcome) {
	kept := zxOutcome{member: outcome.member, issue: outcome.issue, end: d.pos}
	// Only a recursive union could be built again at every level. Another keeps no value, which may
	// be one of any number that a small map reads and drops.
	if kept.issue == nil && c.isRecursive {
		kept.value = outcome.value
	}
	if d.outcomes == nil {
		d.outcomes = map[zxAttempt]zxOutcome{}
	}
	d.outcomes[zxAttempt{c, start}] = kept
}

func (c *zxUnionCodec) choose(d *zxDecoder, chosen *zxOutcome) {
	if c.selector != nil && d.peek() == '{' {
		if chosen.member, _ = c.selector.lookAhead(d); chosen.member != nil {
			chosen.value, chosen.issue = chosen.member.read(d)
			return
		}
	}
	start, near := d.pos, 0
	var nearest *zxIssue
	for i := range c.zxVariants {
		d.jump(start)
		value, issue := c.zxVariants[i].read(d)
		switch {
		case issue != nil:
			if !issue.isMismatch {
				nearest, near = issue, near+1
			}
		case chosen.member != nil:
			chosen.issue = &zxIssue{expected: "only one of " + string(c.zxExpected), found: "a value that fits several"}
			return
		default:
			chosen.member, chosen.value = &c.zxVariants[i], value
			if !c.exclusive || d.trusted {
				return
			}
		}
	}
	switch {
	case chosen.member != nil:
	case near == 1:
		// Only one member has the value's type, so its complaint says the most.
		chosen.issue = nearest
	default:
		chosen.issue = c.mismatch(d.text[start:d.pos])
	}
}
