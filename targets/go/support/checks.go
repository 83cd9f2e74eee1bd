package zodx

import "math"

// zxCheck tests a value. A check on a string may rewrite it for those that follow.
type zxCheck[T any] struct {
	expected, message string
	passes            func(T) bool
	rewrite           func(T) T
	// maxSize is set by a check that sets a limit to the size of a container.
	maxSize *float64
}

// saying adds the schema author's own message.
func (c zxCheck[T]) saying(message string) zxCheck[T] {
	c.message = message
	return c
}

// zxApply runs checks on the value that was read from start onwards.
func zxApply[T any](d *zxDecoder, start int, checks []zxCheck[T], value T) (T, *zxIssue) {
	for i := 0; i < len(checks) && !d.trusted; i++ {
		if check := &checks[i]; check.rewrite != nil {
			value = check.rewrite(value)
		} else if !check.passes(value) {
			return value, &zxIssue{expected: check.expected, found: d.text[start:d.pos], message: check.message}
		}
	}
	return value, nil
}

func zxCount(count float64, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return zxNumberText(count) + " " + noun
}

func zxMinItems(min float64) zxCheck[int] {
	return zxCheck[int]{
		expected: "at least " + zxCount(min, "item"),
		passes:   func(size int) bool { return float64(size) >= min },
	}
}

func zxMaxItems(max float64) zxCheck[int] {
	return zxCheck[int]{
		expected: "at most " + zxCount(max, "item"),
		passes:   func(size int) bool { return float64(size) <= max },
		maxSize:  &max,
	}
}

// zxSizeLimit is the most items that the checks allow. No item past it is built.
func zxSizeLimit(checks []zxCheck[int]) int {
	if check := zxTightest(checks); check != nil && *check.maxSize < math.MaxInt32 {
		return int(math.Max(*check.maxSize, 0))
	}
	return math.MaxInt
}

func zxTightest(checks []zxCheck[int]) (tightest *zxCheck[int]) {
	for i, check := range checks {
		if check.maxSize != nil && (tightest == nil || *check.maxSize < *tightest.maxSize) {
			tightest = &checks[i]
		}
	}
	return tightest
}

func (d *zxDecoder) exceeds(limit, size int) bool {
	return size > limit && !d.trusted
}

// zxTooMany is for a set or map, whose size is not known until every item has been built.
func zxTooMany(checks []zxCheck[int]) *zxIssue {
	check := zxTightest(checks)
	return &zxIssue{expected: check.expected, found: "more", message: check.message}
}

func zxCheckSize(d *zxDecoder, checks []zxCheck[int], size int) *zxIssue {
	_, issue := zxApply(d, d.pos, checks, size)
	if issue != nil {
		issue.found = zxCount(float64(size), "item")
	}
	return issue
}

// zxRelation is how a value must compare with a bound.
type zxRelation string

const (
	zxAtLeast  zxRelation = "at least"
	zxMoreThan zxRelation = "more than"
	zxAtMost   zxRelation = "at most"
	zxLessThan zxRelation = "less than"
)

// test returns a function of value - bound, of which only the sign matters.
func (r zxRelation) test() func(difference float64) bool {
	switch r {
	case zxAtLeast:
		return func(difference float64) bool { return difference >= 0 }
	case zxMoreThan:
		return func(difference float64) bool { return difference > 0 }
	case zxAtMost:
		return func(difference float64) bool { return difference <= 0 }
	}
	return func(difference float64) bool { return difference < 0 }
}
