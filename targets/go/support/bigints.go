package zodx

import (
	"bytes"
	"math/big"
	"reflect"
	"strings"
)

// zxBigintCodec fills an int64, a uint64 or a *big.Int.
type zxBigintCodec struct {
	zxExpected
	checks []zxCheck[*big.Int]
}

func zxBigint(checks ...zxCheck[*big.Int]) zxCodec {
	return &zxBigintCodec{"an integer in a string", checks}
}

func zxAllDigits(text string) bool {
	for i := 0; i < len(text); i++ {
		if !zxIsDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

// zxMostDigits bounds the time to convert a bigint, which grows with the square of its length.
const zxMostDigits = 10000

func zxTooManyDigits(found string) *zxIssue {
	return &zxIssue{expected: "an integer of at most " + zxCount(zxMostDigits, "digit"), found: found}
}

func zxParseBigint(decimal string) *big.Int {
	value, _ := new(big.Int).SetString(decimal, 10)
	return value
}

func (c *zxBigintCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	start := d.pos
	var value *big.Int
	switch scalar := d.readScalar(); {
	case scalar.kind == zxKindString && zxAllDigits(strings.TrimPrefix(scalar.text, "-")):
		if len(strings.TrimPrefix(scalar.text, "-")) > zxMostDigits && !d.trusted {
			return zxTooManyDigits(d.text[start:d.pos])
		}
		value = zxParseBigint(scalar.text)
	case scalar.kind == zxKindNumber && zxIsSafeInteger(scalar.number):
		value = big.NewInt(int64(scalar.number))
	default:
		return c.mismatch(d.text[start:d.pos])
	}
	if _, issue := zxApply(d, start, c.checks, value); issue != nil {
		return issue
	}
	if v.CanInt() && !value.IsInt64() || v.CanUint() && !value.IsUint64() {
		return zxOutOfRange(v, d.text[start:d.pos])
	}
	zxSetBigint(v, value)
	return nil
}

func (c *zxBigintCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	value := zxBigintOf(v)
	if value == nil {
		return c.mismatch("nil")
	}
	// A digit takes less than four bits.
	if value.BitLen() > 4*zxMostDigits {
		return zxTooManyDigits("more")
	}
	start := len(e.out)
	e.jsType = zxJSBigint
	e.out = append(value.Append(append(e.out, '"'), 10), '"')
	if len(bytes.Trim(e.out[start:], `"-`)) > zxMostDigits {
		return zxTooManyDigits("more")
	}
	return nil
}

func zxSetBigint(v reflect.Value, value *big.Int) {
	switch {
	case v.CanInt():
		v.SetInt(value.Int64())
	case v.CanUint():
		v.SetUint(value.Uint64())
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.ValueOf(value))
	default:
		v.Set(reflect.ValueOf(value).Elem())
	}
}

func zxBigintOf(v reflect.Value) *big.Int {
	switch {
	case v.CanInt():
		return big.NewInt(v.Int())
	case v.CanUint():
		return new(big.Int).SetUint64(v.Uint())
	case v.Kind() != reflect.Pointer:
		// A nullable bigint is one pointer, not two, and zxNullable has followed it.
		v = v.Addr()
	}
	return v.Interface().(*big.Int)
}

func zxBigintBound(relation zxRelation, decimal string) zxCheck[*big.Int] {
	holds, bound := relation.test(), zxParseBigint(decimal)
	return zxCheck[*big.Int]{
		expected: string(relation) + " " + decimal,
		passes:   func(value *big.Int) bool { return holds(float64(value.Cmp(bound))) },
	}
}

func zxBigintMultipleOf(decimal string) zxCheck[*big.Int] {
	step := zxParseBigint(decimal)
	return zxCheck[*big.Int]{
		expected: "a multiple of " + decimal,
		passes: func(value *big.Int) bool {
			return step.Sign() != 0 && new(big.Int).Rem(value, step).Sign() == 0
		},
	}
}

// zxBigintLiteralCodec is to bigints what zxLiteralCodec is to other scalars.
type zxBigintLiteralCodec struct {
	zxExpected
	value *big.Int
}

func zxBigintLiteral(decimal string) zxCodec {
	return &zxBigintLiteralCodec{zxExpected(zxQuote(decimal)), zxParseBigint(decimal)}
}

func (c *zxBigintLiteralCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	start, value := d.pos, new(big.Int)
	if zxBigint().decode(d, reflect.ValueOf(value).Elem()) != nil || value.Cmp(c.value) != 0 {
		return c.mismatch(d.text[start:d.pos])
	}
	if !zxIsEmptyStruct(v) {
		zxSetBigint(v, value)
	}
	return nil
}

func (c *zxBigintLiteralCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	if !v.IsZero() && zxBigintOf(v).Cmp(c.value) != 0 {
		return c.mismatch("another integer")
	}
	e.jsType = zxJSBigint
	return e.writeString(c.value.String())
}
