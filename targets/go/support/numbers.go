package zodx

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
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
	return zxMultipleWithin(step, 4)
}

func zxMultipleWithin(step, tolerance float64) zxCheck[float64] {
	const epsilon = 0x1p-52
	return zxCheck[float64]{
		expected: "a multiple of " + zxNumberText(step),
		passes: func(number float64) bool {
			ratio := number / step
			return math.Abs(ratio-math.Round(ratio)) < tolerance*epsilon*math.Max(math.Abs(ratio), 1)
		},
	}
}

// zxWhole takes an integer of any size.
func zxWhole() zxCheck[float64] {
	return zxCheck[float64]{
		expected: "an integer",
		passes:   func(number float64) bool { return number == math.Trunc(number) },
	}
}

// zxDecimalMultipleOf divides the digits, as Zod does up to 4.3. The step has that many decimals.
func zxDecimalMultipleOf(step float64, decimals int) zxCheck[float64] {
	check := zxMultipleOf(step)
	check.passes = func(number float64) bool {
		if zxIsSafeInteger(number) && zxIsSafeInteger(step) {
			return math.Mod(number, step) == 0
		}
		places := decimals
		if _, fraction, _ := strings.Cut(zxNumberText(number), "."); len(fraction) > places {
			places = len(fraction)
		}
		return math.Mod(zxFixedDigits(number, places), zxFixedDigits(step, places)) == 0
	}
	return check
}

// zxFixedDigits is JavaScript's parseInt(Math.abs(number).toFixed(places).replace(".", "")).
func zxFixedDigits(number float64, places int) float64 {
	number = math.Abs(number)
	text := strconv.FormatFloat(number, 'f', places, 64)
	if number >= 1e21 {
		text, _, _ = strings.Cut(zxNumberText(number), "e")
	} else if places > 0 && math.Mod(math.Ldexp(number, places+1), 2) == 1 {
		// JavaScript rounds a tie up. Such a number ends in 25 or 75, so nothing is carried.
		digits := []byte(strconv.FormatFloat(number, 'f', places+1, 64))
		digits[len(digits)-2]++
		text = string(digits[:len(digits)-1])
	}
	whole, _ := strconv.ParseFloat(strings.Replace(text, ".", "", 1), 64)
	return whole
}
