package zodx

import (
	"fmt"
	"math"
	"reflect"
)

type zxNumberCodec struct {
	zxExpected
	whole  bool
	checks []zxCheck[float64]
}

func zxNumber(checks ...zxCheck[float64]) zxCodec {
	return &zxNumberCodec{"a finite number", false, checks}
}

func zxInteger(checks ...zxCheck[float64]) zxCodec {
	return &zxNumberCodec{"a safe integer", true, checks}
}

func zxIsSafeInteger(number float64) bool {
	return math.Abs(number) < 1<<53 && number == float64(int64(number))
}

func (c *zxNumberCodec) admits(number float64) bool {
	if c.whole {
		return zxIsSafeInteger(number)
	}
	return math.Abs(number) <= math.MaxFloat64
}

func (c *zxNumberCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if !d.atNumber() {
		return d.reject(c)
	}
	start := d.pos
	number := d.readNumber()
	if !c.admits(number) {
		return c.mismatch(d.text[start:d.pos])
	}
	if _, issue := zxApply(d, start, c.checks, number); issue != nil {
		return issue
	}
	if zxSetNumber(v, number); c.whole && zxNumberOf(v) != number {
		return zxOutOfRange(v, d.text[start:d.pos])
	}
	return nil
}

// zxOutOfRange stands for the bounds that an integer's Go type implies, which schemas leave out.
func zxOutOfRange(v reflect.Value, found string) *zxIssue {
	max := uint64(math.MaxUint64) >> (64 - v.Type().Bits())
	if v.CanInt() {
		return &zxIssue{expected: fmt.Sprintf("an integer from -%d to %d", max/2+1, max/2), found: found}
	}
	return &zxIssue{expected: fmt.Sprintf("an integer from 0 to %d", max), found: found}
}

func (c *zxNumberCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	number := zxNumberOf(v)
	if !c.admits(number) {
		return c.mismatch(fmt.Sprint(v))
	}
	e.out = zxAppendNumber(e.out, number)
	return nil
}

func zxSetNumber(v reflect.Value, number float64) {
	switch {
	case v.CanInt():
		v.SetInt(int64(number))
	case v.CanUint():
		v.SetUint(uint64(int64(number)))
	default:
		v.SetFloat(number)
	}
}

func zxNumberOf(v reflect.Value) float64 {
	switch {
	case v.CanInt():
		return float64(v.Int())
	case v.CanUint():
		return float64(v.Uint())
	}
	return v.Float()
}

func zxBound(relation zxRelation, bound float64) zxCheck[float64] {
	holds := relation.test()
	return zxCheck[float64]{
		expected: string(relation) + " " + zxNumberText(bound),
		passes:   func(number float64) bool { return holds(number - bound) },
	}
}

// zxMultipleOf has Zod's tolerance, by which 0.3 is a multiple of 0.1.
func zxMultipleOf(step float64) zxCheck[float64] {
	const epsilon = 0x1p-52
	return zxCheck[float64]{
		expected: "a multiple of " + zxNumberText(step),
		passes: func(number float64) bool {
			ratio := number / step
			return math.Abs(ratio-math.Round(ratio)) < 4*epsilon*math.Max(math.Abs(ratio), 1)
		},
	}
}
