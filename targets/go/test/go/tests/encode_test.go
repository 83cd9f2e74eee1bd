package tests

import (
	"math"
	"math/big"
	"testing"

	. "example/go"
)

func TestNilSlicesAndMapsAreEmpty(t *testing.T) {
	expect(t, written(Order{}), `{"items":[],"stock":{}}`)
	expect(t, written(Skus(nil)), `[]`)
}

func TestAbsentNullAndEmptyStayApart(t *testing.T) {
	expect(t, written(Order{Note: Some[*string](nil)}), `{"items":[],"stock":{},"note":null}`)
	expect(t, written(Order{Note: Some(Ptr(""))}), `{"items":[],"stock":{},"note":""}`)
}

func TestATagNeedNotBeFilledIn(t *testing.T) {
	expect(t, written(Pay{Value: Card{Last4: "1"}}), `{"kind":"card","last4":"1"}`)
	expect(t, written(Pay{Value: &Bank{}}), `{"kind":"bank","iban":""}`)
	expect(t, written(Card{Kind: "bank"}), `kind: expected "card", found a string of 4 characters`)
}

func TestWhatJSONCannotHoldIsAnError(t *testing.T) {
	expect(t, written(Order{Items: []Item{{Price: math.NaN()}}}), "items[0].price: expected a finite number, found NaN")
	expect(t, written(Order{Extra: Some[any]([]any{math.Inf(1)})}), "extra[0]: expected a finite number, found +Inf")
	expect(t, written(Item{SKU: "a\xff"}), `sku: expected valid UTF-8, found a string of 2 characters`)
	expect(t, written(Order{Stock: map[string]int64{"\xff": 1}}), `stock: expected valid UTF-8 as a key, found a string of 1 character`)
	expect(t, written(Order{Stock: map[string]int64{"a": 1 << 53}}), "stock.a: expected a safe integer, found 9007199254740992")
	expect(t, written(Role("")), `expected "owner" or "viewer", found a string of 0 characters`)
	expect(t, written(Pay{}), "expected a member of Pay, found nil")
	expect(t, written(Pay{Value: (*Card)(nil)}), "expected a member of Pay, found nil")
}

func TestAValueThatContainsItselfIsAnError(t *testing.T) {
	var loop Endless
	loop.Self = &loop
	_, err := loop.MarshalJSON()
	expect(t, err.(*CodecError).Expected, "at most 512 levels of nesting")
}

func TestEachCallHasItsOwnText(t *testing.T) {
	first, _ := Sku("one").MarshalJSON()
	_, err := Order{Items: []Item{{Price: math.NaN()}}}.MarshalJSON()
	expect(t, err.(*CodecError).Found, "NaN")
	second, _ := Sku("two").MarshalJSON()
	expect(t, string(first)+string(second), `"one""two"`)
}

func TestCopiesAreDeep(t *testing.T) {
	inner := map[string]any{"a": 1.0}
	order := Order{Items: []Item{{SKU: "abc"}}, Stock: map[string]int64{"a": 1}, Role: Ptr(RoleOwner), Extra: Some[any](inner)}
	before, copied := written(order), DeepCopy(order)
	order.Items[0].SKU, order.Stock["a"], *order.Role, inner["a"] = "xyz", 2, RoleViewer, 2.0
	expect(t, written(copied), before)

	wide := Wide{Big: big.NewInt(1)}
	other := DeepCopy(wide)
	wide.Big.SetInt64(2)
	expect(t, other.Big.String(), "1")
}
