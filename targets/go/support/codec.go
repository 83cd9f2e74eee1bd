package zodx

import (
	"fmt"
	"reflect"
	"sync"
)

// zxCodec reads and writes one schema. It is immutable, and so safe to share.
type zxCodec interface {
	// decode starts at the first byte of a value and fills v, which is zero. It consumes the
	// whole value even when it rejects it, so that nothing is read twice to recover.
	decode(d *zxDecoder, v reflect.Value) *zxIssue
	encode(e *zxEncoder, v reflect.Value) *zxIssue
	// mismatch describes a value of another type, or a missing one.
	mismatch(found string) *zxIssue
}

// zxGenerated is implemented by every generated type.
type zxGenerated interface {
	zxSchema() zxCodec
}

// zxUnmarshal decodes into a fresh value, so that an error leaves the destination as it was.
func zxUnmarshal(data []byte, destination any) error {
	target := reflect.ValueOf(destination).Elem()
	codec := zxCodecOf(target.Type())
	d := zxDecoder{zxScanner: zxScanner{text: string(data)}}
	value := reflect.New(target.Type()).Elem()
	issue := d.document(codec, value)
	if issue == &zxRestart {
		d = zxDecoder{zxScanner: zxScanner{text: d.text}, keysAreUnique: true, repeats: d.repeats}
		zxClear(value)
		issue = d.document(codec, value)
	}
	if issue != nil {
		return issue.toError(destination)
	}
	target.Set(value)
	return nil
}

// zxEncoders keep their buffers, so that the text is allocated once, at its final size.
var zxEncoders = sync.Pool{New: func() any { return new(zxEncoder) }}

func zxMarshal(source any) ([]byte, error) {
	value := reflect.ValueOf(source)
	e := zxEncoders.Get().(*zxEncoder)
	defer zxEncoders.Put(e)
	*e = zxEncoder{out: e.out[:0]}
	if issue := zxCodecOf(value.Type()).encode(e, value); issue != nil {
		return nil, issue.toError(source)
	}
	return append([]byte(nil), e.out...), nil
}

var zxCodecs sync.Map

func zxCodecOf(typ reflect.Type) zxCodec {
	codec, known := zxCodecs.Load(typ)
	if !known {
		codec, _ = zxCodecs.LoadOrStore(typ, zxBuildCodec(typ))
	}
	return codec.(zxCodec)
}

// zxBuildCodec also meets whatever a caller gives as the argument of a generic type.
func zxBuildCodec(typ reflect.Type) zxCodec {
	switch zero := reflect.Zero(typ).Interface().(type) {
	case string:
		return zxString()
	case float64:
		return zxNumber()
	case bool:
		return zxBoolean()
	case zxGenerated:
		if !zxBorrowsMethods(typ) {
			return zero.zxSchema()
		}
	}
	return zxNothing{zxExpected(fmt.Sprintf("a generated type in place of %v", typ))}
}

func zxBorrowsMethods(typ reflect.Type) bool {
	for i := 0; typ.Kind() == reflect.Struct && i < typ.NumField(); i++ {
		if typ.Field(i).Anonymous {
			return true
		}
	}
	return typ.Kind() == reflect.Pointer
}

// zxReference finds its codec on first use, which lets types refer to each other.
type zxReference struct {
	typ   reflect.Type
	once  sync.Once
	codec zxCodec
}

func zxRef[T any]() *zxReference {
	return &zxReference{typ: reflect.TypeOf((*T)(nil)).Elem()}
}

func (r *zxReference) target() zxCodec {
	r.once.Do(func() { r.codec = zxCodecOf(r.typ) })
	return r.codec
}

func (r *zxReference) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	return r.target().decode(d, v)
}

func (r *zxReference) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	return r.target().encode(e, v)
}

func (r *zxReference) mismatch(found string) *zxIssue {
	return r.target().mismatch(found)
}
