package tests

import (
	"encoding/json"
	"errors"
	"math/rand"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	. "example/go"
)

// Each of these comes from a module whose name the go command would pass over.
var _ = []any{InModule0{}, InModule1{}, InModule2{}, InModule3{}, InModule4{}, InModule5{}, InModule6{}}

var _ = Optional_{MarshalJSON_: 1, Owner: 2}

// outcome is the document as it is written back, or the error.
func outcome(into json.Unmarshaler, text string) string {
	if err := into.UnmarshalJSON([]byte(text)); err != nil {
		return err.Error()
	}
	return written(into.(json.Marshaler))
}

func written(value json.Marshaler) string {
	text, err := value.MarshalJSON()
	if err != nil {
		return err.Error()
	}
	return string(text)
}

func expect(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %.300v\nwant %.300v", got, want)
	}
}

func TestErrorsSayWhereWhatWasExpectedAndWhatWasFound(t *testing.T) {
	text := `{"stock":{},"items":[{"sku":"abc","price":1},{"sku":"abc","price":0}]}`
	var rejection *CodecError
	if !errors.As(json.Unmarshal([]byte(text), new(Order)), &rejection) {
		t.Fatal("no CodecError")
	}
	expect(t, *rejection, CodecError{Path: []any{"items", 1, "price"}, Expected: "more than 0", Found: "0"})
	expect(t, rejection.Error(), "items[1].price: expected more than 0, found 0")
	expect(t, outcome(new(Item), `{"sku":"abc"}`), "price: expected a finite number, found nothing")
	expect(t, outcome(new(Item), `{"sku":"abc","price":1e400}`), "price: expected a finite number, found 1e400")
	expect(t, outcome(new(Order), `{"items":[],"stock":{"a b":[]}}`), `stock["a b"]: expected a safe integer, found an array`)
	expect(t, outcome(new(Refund), `{"kind":"cash"}`), `kind: expected "card" or "bank", found a string of 4 characters`)
	expect(t, outcome(new(Item), `{"sku" 1}`), `expected ":", found something else at byte 7`)
	expect(t, outcome(new(Sku), "\"a\xffc\""), `expected valid UTF-8, found something else at byte 2`)
}

func TestNamedScalarsAndArraysAreCheckedOnTheirOwn(t *testing.T) {
	expect(t, outcome(new(Sku), `"ab"`), `A SKU has three characters (expected at least 3 characters, found a string of 2 characters)`)
	expect(t, outcome(new(Small), `2147483648`), "expected an integer from -2147483648 to 2147483647, found 2147483648")
	expect(t, outcome(new(Skus), `[]`), "expected at least 1 item, found 0 items")
	expect(t, outcome(new(Role), `"veiwer"`), `expected "owner" or "viewer", found a string of 6 characters`)
	expect(t, outcome(new(Role), "\uFEFF \"owner\" "), `"owner"`)
}

func TestNullAtTheTopIsJudged(t *testing.T) {
	for _, into := range []any{new(Order), new(Sku), new(Skus), new(Role), new(Pay)} {
		if json.Unmarshal([]byte("null"), into) == nil {
			t.Errorf("%T took null", into)
		}
	}
	expect(t, json.Unmarshal([]byte("null"), new(Untagged)), nil)
	expect(t, outcome(&Open{Value: "before"}, "null"), "null")
}

func TestTheLastDuplicateKeyWins(t *testing.T) {
	expect(t, outcome(new(Item), `{"sku":[{}],"price":1,"sku":"abc"}`), `{"sku":"abc","price":1}`)
	expect(t, outcome(new(Item), `{"sku":"abc","price":1,"price":-1}`), "price: expected more than 0, found -1")
	expect(t, outcome(new(Order), `{"items":[1],"items":[],"stock":{"a":1},"stock":{"b":"x","b":2}}`), `{"items":[],"stock":{"b":2}}`)
	expect(t, outcome(new(Pay), `{"kind":"card","last4":"1","iban":"2","kind":"bank"}`), `{"kind":"bank","iban":"2"}`)
	expect(t, outcome(new(Pay), `{"kind":{},"iban":"2","k\u0069nd":"bank"}`), `{"kind":"bank","iban":"2"}`)
}

func TestTheDestinationIsReplacedOrLeftAlone(t *testing.T) {
	order := Order{Items: []Item{{SKU: "abc", Price: 1}}, Role: Ptr(RoleOwner)}
	before := DeepCopy(order)
	expect(t, json.Unmarshal([]byte(`{"items":[{"sku":"xyz","price":2}]}`), &order) != nil, true)
	expect(t, order, before)
	expect(t, outcome(&order, `{"items":[],"stock":{}}`), `{"items":[],"stock":{}}`)
}

func TestNestingIsLimited(t *testing.T) {
	nested := func(key string, depth int) string {
		return `{"items":[],"stock":{},"` + key + `":` + strings.Repeat("[", depth-1) + strings.Repeat("]", depth-1) + "}"
	}
	expect(t, outcome(new(Order), nested("extra", 512)), nested("extra", 512))
	for _, text := range []string{nested("extra", 513), nested("extra", 100000), nested("dropped", 100000)} {
		expect(t, strings.HasPrefix(outcome(new(Order), text), "expected at most 512 levels of nesting"), true)
	}
}

func TestRecursiveUnionsDoNotTakeExponentialTime(t *testing.T) {
	text := strings.Repeat(`{"next":`, 500) + "null" + strings.Repeat(`,"b":1}`, 500)
	expect(t, outcome(new(Untagged), text), text)
	expect(t, new(Untagged).UnmarshalJSON([]byte(strings.Replace(text, "null", "1", 1))) != nil, true)
	text = strings.Repeat(`{"op":"end","next":`, 500) + `{"op":"end"}` + strings.Repeat(`,"op":"more"}`, 500)
	expect(t, strings.Count(outcome(new(Tagged), text), "more"), 500)
}

func TestGenericsStayChecked(t *testing.T) {
	page := Page[Item](ItemPage{})
	expect(t, outcome(&page, `{"items":[{"sku":"abc","price":0}]}`), "items[0].price: expected more than 0, found 0")
	expect(t, outcome(new(Page[Role]), `{"items":["owner"]}`), `{"items":["owner"]}`)
	expect(t, outcome(new(Page[string]), `{"items":["a"]}`), `{"items":["a"]}`)
	expect(t, outcome(new(CodePage), `{"items":["a"]}`), `items[0]: expected at least 2 characters, found a string of 1 character`)
	expect(t, outcome(new(Page[*Item]), `{"items":[1]}`), "items[0]: expected a generated type in place of *model.Item, found 1")
}

func TestFallbacksOutsideTheChecksKeepTheirValue(t *testing.T) {
	big := strings.Repeat("1234567890", 300)
	expect(t, outcome(new(Wide), `{"count":"x","big":"-`+big+`"}`), `{"count":-1,"sizes":[1099511627776],"big":"-`+big+`"}`)
}

func TestTheScannerAgreesWithEncodingJSON(t *testing.T) {
	const seed = `[{"a\n\u00e9\ud83d\ude00é":-0.25e+2, "":[true,false,null,123456789.012345,0.1234567890123456789]},"\/"]`
	const alphabet = "[]{},:\"\\u0159.eE+- \t\x00\x1f\x7f\xc3\xffdn"
	random := rand.New(rand.NewSource(1))
	accepted := 0
	for i := 0; i < 30000; i++ {
		at := random.Intn(len(seed) - 1)
		edit := string([]byte{alphabet[random.Intn(len(alphabet))]})[:random.Intn(2)]
		text := []byte(`{"items":[],"stock":{},"extra":` + seed[:at] + edit + seed[at+random.Intn(2):] + "}")
		var want struct{ Extra any }
		var got Order
		wantErr, gotErr := json.Unmarshal(text, &want), got.UnmarshalJSON(text)
		// encoding/json puts U+FFFD in place of what is not Unicode.
		again, _ := json.Marshal(want)
		valid := wantErr == nil && utf8.Valid(text) && !strings.ContainsRune(string(again), utf8.RuneError)
		if valid != (gotErr == nil) || valid && !reflect.DeepEqual(got.Extra.Value, want.Extra) {
			t.Fatalf("%q: got %v (%v), want %v (%v)", text, got.Extra.Value, gotErr, want.Extra, wantErr)
		}
		if valid {
			accepted++
		}
	}
	expect(t, accepted > 5000 && accepted < 25000, true)
}
