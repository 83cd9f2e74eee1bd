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
	var failures zxFailures
	for i, more := 0, d.enter('}'); more; more = d.next('}') {
		// Keys mostly come in the schema's order, which saves scanning and hashing them.
		if i < len(c.fields) && d.takeText(c.fields[i].label) {
			d.space()
		} else {
			key := d.readKey()
			index, known := c.index[key]
			if !known {
				failures.record(key, len(c.fields)+d.pos, c.decodeOther(d, v, key))
				continue
			}
			i = index
		}
		field := &c.fields[i]
		if seen[i] {
			d.duplicates++
			zxClear(v.Field(i))
		}
		seen[i] = true
		if issue := field.decode(d, v.Field(i)); issue != nil || failures != nil {
			failures.record(field.key, i, issue)
		}
		i++
	}
	for i := range c.fields {
		field := &c.fields[i]
		if field.dropsInvalid && failures[field.key].issue != nil {
			zxClear(v.Field(i))
		} else if seen[i] {
			continue
		}
		if issue := field.decodeAbsent(d, v.Field(i)); issue != nil || failures != nil {
			failures.record(field.key, i, issue)
		}
	}
	if failures == nil {
		return nil
	}
	return failures.first()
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
	if key == zxProto {
		return issue
	}
	if others.IsNil() {
		others.Set(reflect.MakeMap(others.Type()))
	}
	others.SetMapIndex(reflect.ValueOf(key), value)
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
