package zodx

import "reflect"

type zxTupleCodec struct {
	zxExpected
	items    []zxSlot
	required int
	// rest decodes further items into the slice that follows the others.
	rest zxCodec
}

func zxTuple(items ...zxSlot) *zxTupleCodec {
	c := &zxTupleCodec{zxExpected: "an array", items: items}
	for _, item := range items {
		if !item.optional && item.fallback == "" {
			c.required++
		}
	}
	return c
}

func (c *zxTupleCodec) followedBy(rest zxCodec) zxCodec {
	c.rest = rest
	return c
}

func (c *zxTupleCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '[' {
		return d.reject(c)
	}
	i := 0
	for more := d.enter(']'); more; more = d.next(']') {
		var issue *zxIssue
		switch {
		case i < len(c.items):
			issue = c.items[i].decode(d, v.Field(i))
		case c.rest != nil:
			issue = c.rest.decode(d, zxExtend(v.Field(len(c.items))))
		default:
			d.skip()
			d.skipRest()
			return &zxIssue{expected: "at most " + zxCount(float64(i), "item"), found: "more"}
		}
		if issue != nil {
			d.skipRest()
			return issue.at(i)
		}
		i++
	}
	if i < c.required {
		// Zod blames a missing item in an open tuple, and the length in a closed one.
		if last := c.required - 1; c.rest != nil {
			return c.items[last].codec.mismatch(zxAbsent).at(last)
		}
		return &zxIssue{expected: "at least " + zxCount(float64(c.required), "item"), found: zxCount(float64(i), "item")}
	}
	for ; i < len(c.items); i++ {
		if issue := c.items[i].decodeAbsent(d, v.Field(i)); issue != nil {
			return issue.at(i)
		}
	}
	return nil
}

func (c *zxTupleCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	if issue := e.open('['); issue != nil {
		return issue
	}
	written := 0
	gap := func() *zxIssue {
		return (&zxIssue{expected: "an item, as a later one is present", found: zxAbsent}).at(written)
	}
	for i := range c.items {
		value, present := c.items[i].content(v.Field(i))
		if !present {
			continue
		}
		if written < i {
			return gap()
		}
		e.separate()
		if issue := c.items[i].codec.encode(e, value); issue != nil {
			return issue.at(i)
		}
		written++
	}
	if c.rest != nil {
		rest := v.Field(len(c.items))
		if rest.Len() > 0 && written < len(c.items) {
			return gap()
		}
		if issue := e.writeItems(c.rest, rest, written); issue != nil {
			return issue
		}
	}
	e.close(']')
	return nil
}
