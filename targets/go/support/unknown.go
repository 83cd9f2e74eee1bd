package zodx

import (
	"math"
	"reflect"
)

// zxUnknownCodec fills an any with the types that encoding/json would use.
type zxUnknownCodec struct {
	zxExpected
	dropsProto bool
}

func zxUnknown() zxCodec {
	return &zxUnknownCodec{"a JSON value", false}
}

// zxJSON is z.json(), whose objects are records.
func zxJSON() zxCodec {
	return &zxUnknownCodec{"a JSON value", true}
}

func (c *zxUnknownCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	value, issue := d.readAny(c.dropsProto)
	if value != nil {
		v.Set(reflect.ValueOf(value))
	}
	return issue
}

func (d *zxDecoder) readAny(dropsProto bool) (any, *zxIssue) {
	start := d.pos
	switch d.peek() {
	case '{':
		object := map[string]any{}
		for more := d.enter('}'); more; more = d.next('}') {
			d.skipReplaced()
			key := d.readKey()
			if dropsProto && key == zxProto {
				d.skip()
				continue
			}
			value, issue := d.readAny(dropsProto)
			if issue != nil {
				return nil, d.giveUp(issue.at(key))
			}
			object[key] = value
		}
		return object, nil
	case '[':
		array := []any{}
		for more := d.enter(']'); more; more = d.next(']') {
			item, issue := d.readAny(dropsProto)
			if issue != nil {
				d.skipRest()
				return nil, issue.at(len(array))
			}
			array = append(array, item)
		}
		return array, nil
	}
	switch scalar := d.readScalar(); {
	case scalar.kind == zxKindString:
		return scalar.text, nil
	case math.IsInf(scalar.number, 0):
		return nil, &zxIssue{expected: "a finite number", found: d.text[start:d.pos]}
	case scalar.kind == zxKindNumber:
		return scalar.number, nil
	case scalar.text == "null":
		return nil, nil
	default:
		return scalar.text == "true", nil
	}
}

func (c *zxUnknownCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	switch value := v.Interface().(type) {
	case nil:
		e.write("null")
	case string, float64, bool:
		return zxCodecOf(v.Elem().Type()).encode(e, v.Elem())
	case []any:
		return zxArray(c).encode(e, v.Elem())
	case map[string]any:
		return zxMap(zxString(), c).encode(e, v.Elem())
	default:
		// A pointer can lead back here with no array or object between.
		if e.detours > MaxJSONDepth {
			return zxTooDeep()
		}
		e.detours++
		var issue *zxIssue
		if _, generated := value.(zxGenerated); generated && !zxBorrowsMethods(v.Elem().Type()) {
			issue = zxCodecOf(v.Elem().Type()).encode(e, v.Elem())
		} else {
			issue = e.writeForeign(v.Elem())
		}
		e.detours--
		return issue
	}
	return nil
}
