package zodx

import (
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"unicode/utf8"
)

// writeForeign leaves a type that is not ours to encoding/json. That would put U+FFFD for invalid
// UTF-8 and follow a cycle through MarshalJSON for ever, so the value is inspected first.
func (e *zxEncoder) writeForeign(v reflect.Value) *zxIssue {
	start, wasInspecting := len(e.out), e.inspecting
	e.inspecting = true
	issue := e.inspect(v)
	e.out, e.inspecting = e.out[:start], wasInspecting
	if issue != nil || e.inspecting {
		return issue
	}
	if zxIsCallingItself() {
		return zxTooDeep()
	}
	text, err := json.Marshal(v.Interface())
	var ours *CodecError
	if errors.As(err, &ours) && ours.Expected == zxDepthRule() {
		return zxTooDeep()
	} else if err != nil {
		found := fmt.Sprintf("a %v that json.Marshal refuses", v.Type())
		return &zxIssue{expected: "a JSON value", found: found, detail: err.Error()}
	}
	// A MarshalJSON method may return more than the decoder would take.
	d := zxDecoder{zxScanner: zxScanner{text: string(text), depth: e.depth}}
	if issue := d.document(zxSkipped{}, reflect.Value{}); issue != nil {
		return issue
	}
	e.jsType = 0
	if text[0] == '{' || text[0] == '[' {
		e.jsType = zxJSObject
	}
	e.out = append(e.out, text...)
	return nil
}

// zxSkipped only checks the syntax.
type zxSkipped struct{ zxNothing }

func (zxSkipped) decode(d *zxDecoder, _ reflect.Value) *zxIssue {
	d.skip()
	return nil
}

// zxIsCallingItself finds a cycle that passes through another type's MarshalJSON. Each turn has an
// encoder of its own, so only the stack knows how many there have been.
func zxIsCallingItself() bool {
	var one [1]uintptr
	if runtime.Callers(MaxJSONDepth, one[:]) == 0 {
		return false
	}
	stack := make([]uintptr, 2*MaxJSONDepth)
	for runtime.Callers(3, stack) == len(stack) {
		stack = make([]uintptr, 2*len(stack))
	}
	turns := 0
	for _, caller := range stack {
		if caller == stack[0] {
			turns++
		}
	}
	return turns > MaxJSONDepth
}

var (
	zxGeneratedType     = reflect.TypeOf((*zxGenerated)(nil)).Elem()
	zxMarshalerType     = reflect.TypeOf((*json.Marshaler)(nil)).Elem()
	zxTextMarshalerType = reflect.TypeOf((*encoding.TextMarshaler)(nil)).Elem()
)

// inspect visits what json.Marshal would write. What it adds to e.out is not wanted.
func (e *zxEncoder) inspect(v reflect.Value) *zxIssue {
	for hops := 0; v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface; hops++ {
		if hops > MaxJSONDepth {
			return zxTooDeep()
		}
		v = v.Elem()
	}
	if !v.IsValid() {
		return nil
	}
	methods := v
	if v.CanAddr() {
		methods = v.Addr()
	}
	switch typ := methods.Type(); {
	case !v.CanInterface():
	case typ.Implements(zxGeneratedType) && !zxBorrowsMethods(v.Type()):
		return zxCodecOf(v.Type()).encode(e, v)
	case typ.Implements(zxMarshalerType):
		return nil
	case typ.Implements(zxTextMarshalerType):
		return zxCheckUTF8(zxMarshaledText(methods))
	}
	switch v.Kind() {
	case reflect.String:
		return zxCheckUTF8(v.String())
	case reflect.Float32, reflect.Float64:
		return zxNumber().encode(e, v)
	case reflect.Slice, reflect.Array, reflect.Map, reflect.Struct:
		if v.Kind() == reflect.Slice && v.Type().Elem() == reflect.TypeOf(byte(0)) {
			return nil
		}
		if issue := e.open('['); issue != nil {
			return issue
		}
		issue := e.inspectParts(v)
		e.close(']')
		return issue
	}
	return nil
}

func (e *zxEncoder) inspectParts(v reflect.Value) *zxIssue {
	switch v.Kind() {
	case reflect.Struct:
		for _, field := range zxWrittenFields(v.Type()) {
			// The error is that of a nil pointer to an embedded struct, whose fields are left out.
			part, err := v.FieldByIndexErr(field.index)
			if err != nil || field.mayBeLeftOut && part.IsZero() {
				continue
			}
			if issue := e.inspect(part); issue != nil {
				return issue.at(field.key)
			}
		}
	case reflect.Map:
		for each := v.MapRange(); each.Next(); {
			key := each.Key()
			if issue := zxCheckKey(key); issue != nil {
				return issue.asKey()
			}
			if issue := e.inspect(each.Value()); issue != nil {
				return issue.at(zxKeyText(key))
			}
		}
	default:
		for i := 0; i < v.Len(); i++ {
			if issue := e.inspect(v.Index(i)); issue != nil {
				return issue.at(i)
			}
		}
	}
	return nil
}

// zxMarshaledText leaves an error for json.Marshal to find.
func zxMarshaledText(v reflect.Value) string {
	marshaler, ok := v.Interface().(encoding.TextMarshaler)
	if !ok || v.Kind() == reflect.Pointer && v.IsNil() {
		return ""
	}
	text, _ := marshaler.MarshalText()
	return string(text)
}

func zxKeyText(key reflect.Value) string {
	switch {
	case key.Kind() == reflect.String:
		return key.String()
	case key.Type().Implements(zxTextMarshalerType):
	case key.CanInt():
		return fmt.Sprint(key.Int())
	case key.CanUint():
		return fmt.Sprint(key.Uint())
	}
	return zxMarshaledText(key)
}

func zxCheckKey(key reflect.Value) *zxIssue {
	// json.Marshal writes a key of a string type without asking the type.
	if key.Kind() == reflect.String && key.Type().Implements(zxGeneratedType) {
		return zxCodecOf(key.Type()).encode(new(zxEncoder), key)
	}
	return zxCheckUTF8(zxKeyText(key))
}

func zxCheckUTF8(text string) *zxIssue {
	if utf8.ValidString(text) {
		return nil
	}
	return &zxIssue{expected: "valid UTF-8", found: zxQuote(text)}
}

type zxWrittenField struct {
	key                    string
	index                  []int
	isTagged, mayBeLeftOut bool
}

var zxWrittenFieldsByType sync.Map

// zxWrittenFields follows the rules of encoding/json: of the fields with one key, the least deeply
// embedded is written, then the one with a tag, and none if that leaves several.
func zxWrittenFields(typ reflect.Type) []zxWrittenField {
	if known, ok := zxWrittenFieldsByType.Load(typ); ok {
		return known.([]zxWrittenField)
	}
	var written []zxWrittenField
	all := zxAllFields(typ, nil, map[reflect.Type]bool{})
	for i, field := range all {
		wins := true
		for j, rival := range all {
			if deeper := len(rival.index) - len(field.index); i != j && rival.key == field.key {
				wins = wins && (deeper > 0 || deeper == 0 && field.isTagged && !rival.isTagged)
			}
		}
		if wins {
			written = append(written, field)
		}
	}
	zxWrittenFieldsByType.Store(typ, written)
	return written
}

func zxAllFields(typ reflect.Type, index []int, enclosing map[reflect.Type]bool) (fields []zxWrittenField) {
	enclosing[typ] = true
	defer delete(enclosing, typ)
	for i := 0; i < typ.NumField(); i++ {
		field, at := typ.Field(i), append(index[:len(index):len(index)], i)
		tag, embedded := field.Tag.Get("json"), field.Type
		if embedded.Kind() == reflect.Pointer {
			embedded = embedded.Elem()
		}
		key, options, _ := strings.Cut(tag, ",")
		isEmbedded := field.Anonymous && embedded.Kind() == reflect.Struct
		switch {
		case tag == "-" || !field.IsExported() && !isEmbedded:
		case key != "":
			fields = append(fields, zxWrittenField{key, at, true, strings.Contains(options, "omit")})
		case !isEmbedded:
			fields = append(fields, zxWrittenField{field.Name, at, false, strings.Contains(options, "omit")})
		case !enclosing[embedded]:
			fields = append(fields, zxAllFields(embedded, at, enclosing)...)
		}
	}
	return fields
}
