package tests

import (
	"encoding/json"
	"math"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	. "example/go"
)

func inExtra(value any) string {
	text := written(Order{Extra: Some(value)})
	return strings.TrimSuffix(strings.TrimPrefix(text, `{"items":[],"stock":{},"extra":`), "}")
}

type label struct{ text string }

func (l *label) MarshalText() ([]byte, error) { return []byte(l.text), nil }

// private writes what reflection cannot see.
type private struct{ value any }

func (p private) MarshalJSON() ([]byte, error) { return json.Marshal(p.value) }

type node struct {
	Name   string
	Parent *node `json:"parent"`
}

func TestInvalidUTF8IsFoundInAnyType(t *testing.T) {
	const bad, found = "a\xff", ", found a string of 2 characters"
	type named string
	expect(t, inExtra([]string{"", bad}), "extra[1]: expected valid UTF-8"+found)
	expect(t, inExtra(Ptr(named(bad))), "extra: expected valid UTF-8"+found)
	expect(t, inExtra(map[int][1]string{7: {bad}}), `extra["7"][0]: expected valid UTF-8`+found)
	expect(t, inExtra(map[string]int{bad: 1}), "extra: expected valid UTF-8 as a key"+found)
	expect(t, inExtra(map[*label]int{{bad}: 1}), "extra: expected valid UTF-8 as a key"+found)
	expect(t, inExtra([]label{{bad}}), "extra[0]: expected valid UTF-8"+found)
	expect(t, inExtra(struct{ node }{node{Parent: &node{Name: bad}}}), "extra.parent.Name: expected valid UTF-8"+found)
	expect(t, inExtra([]*Item{{SKU: bad}}), "extra[0].sku: expected valid UTF-8"+found)
	expect(t, inExtra(json.RawMessage(`"`+bad+`"`)), "extra: expected valid UTF-8, found something else at byte 2")
	expect(t, inExtra([]float32{float32(math.NaN())}), "extra[0]: expected a finite number, found NaN")
}

func TestOtherTypesAreWrittenAsEncodingJSONWritesThem(t *testing.T) {
	loop := &node{Name: "a"}
	loop.Parent = loop
	for _, value := range []any{
		[]string{"\uFFFD"}, []byte("\xff"), time.Unix(0, 0).UTC(), (*Order)(nil), &Item{SKU: "a"}, private{1},
		map[Role][]Order{RoleOwner: {{Extra: Some[any]([]int{1})}}},
		struct {
			*node
			Hidden *int   `json:"parent,omitempty"`
			Left   string `json:"-"`
			Unset  Role   `json:",omitempty"`
			unseen string
		}{node: loop, Left: "\xff", unseen: "\xff"},
	} {
		want, err := json.Marshal(value)
		expect(t, err, nil)
		expect(t, inExtra([]any{value}), "["+string(want)+"]")
	}
}

func expectTooDeep(t *testing.T, value json.Marshaler) {
	t.Helper()
	_, err := value.MarshalJSON()
	expect(t, err.(*CodecError).Expected, "at most 512 levels of nesting")
}

func TestACycleThroughAnUnknownIsAnError(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	for _, around := range []func(*Order) any{
		func(order *Order) any { return order },
		func(order *Order) any { return []*Order{order} },
		func(order *Order) any { return map[string]any{"a": struct{ Of *Order }{order}} },
		func(*Order) any { var self any; self = &self; return self },
		func(*Order) any { self := &node{}; self.Parent = self; return self },
		func(*Order) any { self := &Open{}; self.Value = self; return self },
		func(*Order) any { return json.RawMessage(strings.Repeat("[", 512) + strings.Repeat("]", 512)) },
	} {
		order := new(Order)
		order.Extra = Some(around(order))
		expectTooDeep(t, order)
	}
}

func TestACycleThroughAnotherMarshalerIsAnError(t *testing.T) {
	order := new(Order)
	order.Extra = Some[any](private{order})
	expectTooDeep(t, order)
	order.Extra = Some[any](struct{ *Order }{order})
	expectTooDeep(t, order)
}
