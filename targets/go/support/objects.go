package zodx

import "reflect"

type zxObjectCodec struct {
	zxExpected
	fields []zxSlot
	index  map[string]int
	strict bool
	// extra decodes unknown keys into the map that follows the fields. Without it they are dropped.
	extra zxCodec
	// Some releases of Zod judge "__proto__" before they drop it, or drop it from a strict object.
	checksProto, dropsProto bool
}

func zxObject(fields ...zxSlot) *zxObjectCodec {
	index := make(map[string]int, len(fields))
	for i, field := range fields {
		index[field.key] = i
	}
	return &zxObjectCodec{zxExpected: "an object", fields: fields, index: index}
}

func (c *zxObjectCodec) rejectingOthers() zxCodec {
	c.strict = true
	return c
}

func (c *zxObjectCodec) keepingOthers(extra zxCodec) zxCodec {
	c.extra = extra
	return c
}

func (c *zxObjectCodec) checkingProto() *zxObjectCodec {
	c.checksProto = true
	return c
}

func (c *zxObjectCodec) droppingProto() *zxObjectCodec {
	c.dropsProto = true
	return c
}

// zxProto is the one key that Zod leaves out of the objects that it returns.
const zxProto = "__proto__"

func (c *zxObjectCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '{' {
		return d.reject(c)
	}
	var few [64]bool
	seen := few[:]
	if len(c.fields) > len(few) {
		seen = make([]bool, len(c.fields))
	}
	// The issue to report is that of the first field in the schema, and of an unknown key last.
	var issue *zxIssue
	failed := len(c.fields)
	for i, more := 0, d.enter('}'); more; more = d.next('}') {
		d.skipReplaced()
		// Keys mostly come in the schema's order, which saves scanning and hashing them.
		if i < len(c.fields) && d.takeText(c.fields[i].label) {
			d.space()
		} else {
			key := d.readKey()
			index, known := c.index[key]
			if !known {
				if issue != nil {
					d.skip()
				} else if issue = c.decodeOther(d, v, key); issue != nil {
					d.ruleOutRepeats()
					issue = issue.at(key)
				}
				continue
			}
			i = index
		}
		if seen[i] {
			d.ruleOutRepeats()
		}
		seen[i] = true
		if field := &c.fields[i]; i > failed {
			d.skip()
		} else if own := field.decode(d, v.Field(i)); own != nil {
			d.ruleOutRepeats()
			if field.dropsInvalid {
				zxClear(v.Field(i))
				seen[i] = false
			} else {
				issue, failed = own.at(field.key), i
			}
		}
		i++
	}
	for i := 0; i < failed; i++ {
		if seen[i] {
			continue
		}
		if own := c.fields[i].decodeAbsent(d, v.Field(i)); own != nil {
			return own.at(c.fields[i].key)
		}
	}
	return issue
}

func (c *zxObjectCodec) decodeOther(d *zxDecoder, v reflect.Value, key string) *zxIssue {
	if c.extra == nil || key == zxProto && !c.checksProto {
		found := d.skip()
		// A default that would lose a key here belongs to another member of a union.
		if c.strict && !(c.dropsProto && key == zxProto) || d.trusted {
			return &zxIssue{expected: "no such key", found: found}
		}
		return nil
	}
	others := v.Field(len(c.fields))
	value := reflect.New(others.Type().Elem()).Elem()
	issue := c.extra.decode(d, value)
	if others.IsNil() && key != zxProto {
		others.Set(reflect.MakeMap(others.Type()))
	}
	size := others.Len()
	if key != zxProto {
		others.SetMapIndex(reflect.ValueOf(key), value)
	}
	if others.Len() == size {
		d.ruleOutRepeats()
	}
	return issue
}

func (c *zxObjectCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	if issue := e.open('{'); issue != nil {
		return issue
	}
	for i := range c.fields {
		field := &c.fields[i]
		value, present := field.content(v.Field(i))
		if !present {
			continue
		}
		e.separate()
		e.write(field.label)
		if issue := field.codec.encode(e, value); issue != nil {
			return issue.at(field.key)
		}
	}
	if c.extra != nil {
		if issue := c.encodeOthers(e, v.Field(len(c.fields))); issue != nil {
			return issue
		}
	}
	e.close('}')
	return nil
}

func (c *zxObjectCodec) encodeOthers(e *zxEncoder, others reflect.Value) *zxIssue {
	entries, issue := zxSortedEntries(zxString(), others)
	if issue != nil {
		return issue
	}
	for _, entry := range entries {
		if _, taken := c.index[entry.Key]; taken {
			return (&zxIssue{expected: "no additional property with a field's key", found: "one"}).at(entry.Key)
		}
	}
	return e.writeEntries(c.extra, entries)
}
