package zodx

import "reflect"

// zxPointerCodec fills a pointer, where nil is either null or a mistake.
type zxPointerCodec struct {
	inner    zxCodec
	nullable bool
}

func zxNullable(inner zxCodec) zxCodec {
	return &zxPointerCodec{inner, true}
}

// zxBoxed is for a struct that would otherwise contain itself.
func zxBoxed(inner zxCodec) zxCodec {
	return &zxPointerCodec{inner, false}
}

func (c *zxPointerCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if c.nullable && d.takeText("null") {
		return nil
	}
	return c.inner.decode(d, zxAllocate(v))
}

func zxAllocate(pointer reflect.Value) reflect.Value {
	pointer.Set(reflect.New(pointer.Type().Elem()))
	return pointer.Elem()
}

func (c *zxPointerCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	switch {
	case !v.IsNil():
		return c.inner.encode(e, v.Elem())
	case !c.nullable:
		return c.mismatch("nil")
	}
	e.write("null")
	return nil
}

func (c *zxPointerCodec) mismatch(found string) *zxIssue {
	issue := c.inner.mismatch(found)
	if c.nullable {
		issue.expected += ", or null"
	}
	return issue
}

// zxValueCodec fills the Value field of a struct that stands for a type that cannot have methods.
type zxValueCodec struct{ zxCodec }

func zxInValue(inner zxCodec) zxCodec {
	return &zxValueCodec{inner}
}

func (c *zxValueCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	return c.zxCodec.decode(d, v.Field(0))
}

func (c *zxValueCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	return c.zxCodec.encode(e, v.Field(0))
}

type zxCatchCodec struct {
	zxCodec
	fallback string
}

func zxCatch(inner zxCodec, fallback string) zxCodec {
	return &zxCatchCodec{inner, fallback}
}

func (c *zxCatchCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	issue := c.zxCodec.decode(d, v)
	// A default that does not fit here belongs to another member of a union.
	if issue == nil || d.trusted {
		return issue
	}
	zxClear(v)
	return d.aside(c.fallback, true, c.zxCodec, v)
}

// zxMessageCodec adds the schema author's message for a value of the wrong type.
type zxMessageCodec struct {
	zxCodec
	message string
}

func zxSaying(message string, inner zxCodec) zxCodec {
	return &zxMessageCodec{inner, message}
}

func (c *zxMessageCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	return c.explain(c.zxCodec.decode(d, v))
}

func (c *zxMessageCodec) mismatch(found string) *zxIssue {
	return c.explain(c.zxCodec.mismatch(found))
}

func (c *zxMessageCodec) explain(issue *zxIssue) *zxIssue {
	if issue == nil || !issue.isMismatch {
		return issue
	}
	explained := *issue
	explained.message = c.message
	return &explained
}
