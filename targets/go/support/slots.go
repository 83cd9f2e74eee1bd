package zodx

import "reflect"

// zxSlot is a key of an object or an item of a tuple. The nth slot fills the nth struct field.
type zxSlot struct {
	key   string
	codec zxCodec
	// optional slots fill a pointer or an Optional.
	optional bool
	// fallback is the JSON text of the default, if there is one.
	fallback     string
	dropsInvalid bool
	// label is the key as compact JSON has it, with quotes and a colon.
	label string
}

func zxField(key string, codec zxCodec) zxSlot {
	return zxSlot{key: key, codec: codec, label: zxQuote(key) + ":"}
}

func zxItem(codec zxCodec) zxSlot {
	return zxSlot{codec: codec}
}

func (s zxSlot) orAbsent() zxSlot {
	s.optional = true
	return s
}

func (s zxSlot) orDefault(fallback string) zxSlot {
	s.fallback = fallback
	return s
}

// dropInvalid makes a value that is rejected count as absent.
func (s zxSlot) dropInvalid() zxSlot {
	s.dropsInvalid = true
	return s
}

func (s *zxSlot) decode(d *zxDecoder, field reflect.Value) *zxIssue {
	switch {
	case !s.optional:
		return s.codec.decode(d, field)
	case field.Kind() == reflect.Pointer:
		return s.codec.decode(d, zxAllocate(field))
	}
	field.Field(1).SetBool(true)
	return s.codec.decode(d, field.Field(0))
}

func (s *zxSlot) decodeAbsent(d *zxDecoder, field reflect.Value) *zxIssue {
	switch {
	case s.fallback != "":
		return d.aside(s.fallback, true, s.codec, field)
	case s.optional:
		return nil
	}
	return s.codec.mismatch(zxAbsent)
}

// content returns what there is to write in a field.
func (s *zxSlot) content(field reflect.Value) (value reflect.Value, present bool) {
	switch {
	case !s.optional:
		return field, true
	case field.Kind() == reflect.Pointer:
		return field.Elem(), !field.IsNil()
	}
	return field.Field(0), field.Field(1).Bool()
}
