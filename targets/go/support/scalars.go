package zodx

import (
	"encoding/base64"
	"reflect"
	"strconv"
	"strings"
)

type zxBooleanCodec struct{ zxExpected }

func zxBoolean() zxCodec {
	return &zxBooleanCodec{"true or false"}
}

func (c *zxBooleanCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.takeText("true") {
		v.SetBool(true)
	} else if !d.takeText("false") {
		return d.reject(c)
	}
	return nil
}

func (c *zxBooleanCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	e.out = strconv.AppendBool(e.out, v.Bool())
	return nil
}

type zxBytesCodec struct{ zxExpected }

func zxBytes() zxCodec {
	return &zxBytesCodec{"a base64 string"}
}

func (c *zxBytesCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '"' {
		return d.reject(c)
	}
	start := d.pos
	text := d.readString()
	data, err := base64.StdEncoding.DecodeString(text)
	// Package base64 passes over line breaks.
	if err != nil || strings.ContainsAny(text, "\r\n") {
		return c.mismatch(d.text[start:d.pos])
	}
	v.SetBytes(data)
	return nil
}

func (c *zxBytesCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	e.jsType = zxJSObject
	return e.writeString(base64.StdEncoding.EncodeToString(v.Bytes()))
}

// zxNothing accepts no value.
type zxNothing struct{ zxExpected }

func zxNever() zxCodec {
	return zxNothing{"no value"}
}

func (c zxNothing) decode(d *zxDecoder, _ reflect.Value) *zxIssue {
	return d.reject(c)
}

func (c zxNothing) encode(*zxEncoder, reflect.Value) *zxIssue {
	return c.mismatch("a value")
}
