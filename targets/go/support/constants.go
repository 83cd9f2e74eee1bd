package zodx

import (
	"reflect"
	"strconv"
	"strings"
)

// zxScalar is a JSON value that is not an array or object, in a form that == compares.
type zxScalar struct {
	kind   zxKind
	text   string
	number float64
}

type zxKind byte

const (
	zxKindOther zxKind = iota
	zxKindString
	zxKindNumber
	// zxKindWord is null, true or false.
	zxKindWord
)

// readScalar consumes any value. An array or object gives the zero zxScalar.
func (d *zxDecoder) readScalar() zxScalar {
	switch c := d.peek(); {
	case c == '"':
		return zxScalar{kind: zxKindString, text: d.readString()}
	case d.atNumber():
		return zxScalar{kind: zxKindNumber, number: d.readNumber()}
	case c == '{' || c == '[':
		d.skip()
		return zxScalar{}
	}
	return zxScalar{kind: zxKindWord, text: d.skip()}
}

func zxScalarOf(v reflect.Value) zxScalar {
	switch v.Kind() {
	case reflect.Invalid:
		return zxScalar{kind: zxKindWord, text: "null"}
	case reflect.Bool:
		return zxScalar{kind: zxKindWord, text: strconv.FormatBool(v.Bool())}
	case reflect.String:
		return zxScalar{kind: zxKindString, text: v.String()}
	}
	return zxScalar{kind: zxKindNumber, number: zxNumberOf(v)}
}

func (s zxScalar) json() string {
	switch s.kind {
	case zxKindString:
		return zxQuote(s.text)
	case zxKindNumber:
		return zxNumberText(s.number)
	}
	return s.text
}

// zxChoices numbers the scalars of an enum or a tag.
type zxChoices struct {
	list  []zxScalar
	index map[zxScalar]int
}

func (c *zxChoices) add(choice zxScalar) {
	if c.index == nil {
		c.index = map[zxScalar]int{}
	}
	c.index[choice] = len(c.list)
	c.list = append(c.list, choice)
}

func (c *zxChoices) find(wanted zxScalar) (int, bool) {
	// A few comparisons cost less than a hash.
	if len(c.list) > 12 {
		i, known := c.index[wanted]
		return i, known
	}
	for i := range c.list {
		if c.list[i] == wanted {
			return i, true
		}
	}
	return 0, false
}

func (c *zxChoices) expected() zxExpected {
	texts := make([]string, len(c.list))
	for i, choice := range c.list {
		texts[i] = choice.json()
	}
	return zxOneOf(texts)
}

func zxOneOf(texts []string) zxExpected {
	const shown = 10
	last := len(texts) - 1
	switch {
	case last < 1:
		return zxExpected(strings.Join(texts, ""))
	case last > shown:
		return zxExpected(strings.Join(texts[:shown], ", ") + " or one of " + zxCount(float64(len(texts)-shown), "other"))
	}
	return zxExpected(strings.Join(texts[:last], ", ") + " or " + texts[last])
}

type zxEnumCodec struct {
	zxExpected
	// inJSON and inGo differ only for an enum of both strings and numbers.
	inJSON, inGo zxChoices
	values       []reflect.Value
	texts        []string
}

func zxEnum(constants ...any) zxCodec {
	return zxNewEnum(constants, func(constant zxScalar) zxScalar { return constant })
}

// zxMixedEnum takes constants that hold the JSON text of their values.
func zxMixedEnum(constants ...any) zxCodec {
	return zxNewEnum(constants, func(constant zxScalar) zxScalar {
		d := zxDecoder{zxScanner: zxScanner{text: constant.text}}
		return d.readScalar()
	})
}

func zxNewEnum(constants []any, toJSON func(zxScalar) zxScalar) zxCodec {
	c := &zxEnumCodec{}
	for _, constant := range constants {
		value := reflect.ValueOf(constant)
		scalar := toJSON(zxScalarOf(value))
		c.inGo.add(zxScalarOf(value))
		c.inJSON.add(scalar)
		c.values, c.texts = append(c.values, value), append(c.texts, scalar.json())
	}
	c.zxExpected = c.inJSON.expected()
	return c
}

func (c *zxEnumCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	start := d.pos
	i, known := c.inJSON.find(d.readScalar())
	if !known {
		return c.mismatch(d.text[start:d.pos])
	}
	v.Set(c.values[i])
	return nil
}

func (c *zxEnumCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	i, known := c.inGo.find(zxScalarOf(v))
	if !known {
		return c.mismatch(zxScalarOf(v).json())
	}
	e.write(c.texts[i])
	return nil
}

// zxLiteralCodec writes its value for the zero value too, so nobody has to fill in a tag.
type zxLiteralCodec struct {
	zxExpected
	value zxScalar
}

func zxLiteral(value any) zxCodec {
	scalar := zxScalarOf(reflect.ValueOf(value))
	return &zxLiteralCodec{zxExpected(scalar.json()), scalar}
}

func zxIsEmptyStruct(v reflect.Value) bool {
	return v.Kind() == reflect.Struct && v.NumField() == 0
}

func (c *zxLiteralCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	start := d.pos
	switch {
	case d.readScalar() != c.value:
		return c.mismatch(d.text[start:d.pos])
	case zxIsEmptyStruct(v):
	case c.value.kind == zxKindString:
		v.SetString(c.value.text)
	case c.value.kind == zxKindNumber:
		zxSetNumber(v, c.value.number)
	default:
		v.SetBool(c.value.text == "true")
	}
	return nil
}

func (c *zxLiteralCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	if !v.IsZero() && zxScalarOf(v) != c.value {
		return c.mismatch(zxScalarOf(v).json())
	}
	e.write(string(c.zxExpected))
	return nil
}
