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
	exclusive bool
}

func zxUnion(members ...zxVariant) zxCodec {
	return zxNewUnion(members, false)
}

func zxExclusiveUnion(members ...zxVariant) zxCodec {
	return zxNewUnion(members, true)
}

func zxNewUnion(members []zxVariant, exclusive bool) zxCodec {
	names := make([]string, len(members))
	for i, member := range members {
		names[i] = member.typ.Name()
	}
	return &zxUnionCodec{zxOneOf(names), members, exclusive}
}

type zxAttempt struct {
	union *zxUnionCodec
	start int
}

type zxOutcome struct {
	value reflect.Value
	issue *zxIssue
	end   int
}

// decode remembers its outcome inside another union. Otherwise each member of a recursive union
// would read the same children again, which takes exponential time.
func (c *zxUnionCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	attempt := zxAttempt{c, d.pos}
	worthRemembering := d.tentative > 0 && (d.peek() == '{' || d.peek() == '[')
	outcome, known := d.outcomes[attempt]
	if !known {
		d.tentative++
		outcome.value, outcome.issue = c.choose(d)
		outcome.end = d.pos
		d.tentative--
	}
	if worthRemembering {
		if d.outcomes == nil {
			d.outcomes = map[zxAttempt]zxOutcome{}
		}
		d.outcomes[attempt] = outcome
	}
	d.pos = outcome.end
	if outcome.issue == nil {
		v.Field(0).Set(outcome.value)
	}
	return outcome.issue
}

func (c *zxUnionCodec) choose(d *zxDecoder) (chosen reflect.Value, issue *zxIssue) {
	start, near := d.pos, 0
	for i := range c.zxVariants {
		d.pos = start
		value, failure := c.zxVariants[i].read(d)
		switch {
		case failure != nil:
			if !failure.isMismatch {
				issue, near = failure, near+1
			}
		case !c.exclusive || d.trusted:
			return value, nil
		case chosen.IsValid():
			return chosen, &zxIssue{expected: "only one of " + string(c.zxExpected), found: "a value that fits several"}
		default:
			chosen = value
		}
	}
	switch {
	case chosen.IsValid():
		return chosen, nil
	case near == 1:
		// Only one member has the value's type, so its complaint says the most.
		return chosen, issue
	}
	return chosen, c.mismatch(d.text[start:d.pos])
}
