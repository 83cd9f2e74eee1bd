package zodx

import (
	"math"
	"reflect"
	"strings"
	"time"
)

const zxDateLayout = "2006-01-02T15:04:05.000Z"

type zxDateCodec struct {
	zxExpected
	checks []zxCheck[time.Time]
}

func zxDate(checks ...zxCheck[time.Time]) zxCodec {
	return &zxDateCodec{"an RFC 3339 date and time in the years 0 to 9999", checks}
}

func (c *zxDateCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	start := d.pos
	date, ok := zxParseDate(d.readScalar().text)
	if !ok || !zxHasFourDigitYear(date) {
		return c.mismatch(d.text[start:d.pos])
	}
	_, issue := zxApply(d, start, c.checks, date)
	*v.Addr().Interface().(*time.Time) = date
	return issue
}

func (c *zxDateCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	date := v.Interface().(time.Time).UTC()
	if !zxHasFourDigitYear(date) {
		return c.mismatch("a date in another year")
	}
	e.jsType = zxJSObject
	e.out = append(date.AppendFormat(append(e.out, '"'), zxDateLayout), '"')
	return nil
}

func zxHasFourDigitYear(date time.Time) bool {
	year := date.Year()
	return 0 <= year && year <= 9999
}

// zxParseDate keeps to RFC 3339. time.Parse takes one-digit hours and commas, but no "t" or "z".
func zxParseDate(text string) (time.Time, bool) {
	ok := true
	// field reads a number, and then one of the separators if there are any.
	field := func(width, max int, separators string) (value int) {
		if ok = ok && len(text) >= width && zxAllDigits(text[:width]); !ok {
			return 0
		}
		for _, digit := range text[:width] {
			value = value*10 + int(digit-'0')
		}
		text = text[width:]
		if separators == "" {
			ok = value <= max
		} else if ok = value <= max && text != "" && strings.IndexByte(separators, text[0]) >= 0; ok {
			text = text[1:]
		}
		return value
	}
	year, month, day := field(4, 9999, "-"), time.Month(field(2, 12, "-")), field(2, 31, "Tt")
	hour, minute, second := field(2, 23, ":"), field(2, 59, ":"), field(2, 59, "")
	nanoseconds := 0
	if len(text) > 1 && text[0] == '.' && zxIsDigit(text[1]) {
		text = text[1:]
		for unit := int(time.Second) / 10; text != "" && zxIsDigit(text[0]); unit /= 10 {
			if unit >= int(time.Millisecond) {
				nanoseconds += unit * int(text[0]-'0')
			}
			text = text[1:]
		}
	}
	date := time.Date(year, month, day, hour, minute, second, nanoseconds, time.UTC)
	ok = ok && date.Month() == month
	if text == "Z" || text == "z" {
		return date, ok
	}
	if len(text) != len("+00:00") || (text[0] != '+' && text[0] != '-') {
		return date, false
	}
	unit := time.Minute
	if text[0] == '+' {
		unit = -unit
	}
	text = text[1:]
	offset := field(2, 23, ":")*60 + field(2, 59, "")
	return date.Add(time.Duration(offset) * unit), ok
}

func zxDateBound(relation zxRelation, unixMilliseconds float64) zxCheck[time.Time] {
	holds, shown := relation.test(), math.Floor(unixMilliseconds)
	if relation == zxAtLeast || relation == zxLessThan {
		shown = math.Ceil(unixMilliseconds)
	}
	return zxCheck[time.Time]{
		expected: string(relation) + " " + time.UnixMilli(int64(shown)).UTC().Format(zxDateLayout),
		passes:   func(date time.Time) bool { return holds(float64(date.UnixMilli()) - unixMilliseconds) },
	}
}
