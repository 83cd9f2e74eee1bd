package tests

import (
	"encoding/json"
	"math/big"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	. "example/go"
)

func TestErrorsHoldNoTextOfAString(t *testing.T) {
	for text, want := range map[string]string{
		`{"password":"hunter2"}`:          "password: expected at least 12 characters, found a string of 7 characters",
		`{"password":"\ud83d\ude00"}`:     "password: expected at least 12 characters, found a string of 1 character",
		`{"password":["hunter2"]}`:        "password: expected a string, found an array",
		`{"born":"1969-07-20T20:17:00Z"}`: "born: expected at least 1970-01-01T00:00:00.000Z, found a string of 20 characters",
		`{"big":"4242"}`:                  "big: expected at most 0, found a string of 4 characters",
		`{"blob":"hunter2"}`:              "blob: expected a base64 string, found a string of 7 characters",
		`{"one":"4242"}`:                  `one: expected "1", found a string of 4 characters`,
		`{"pay":{"kind":"hunter2"}}`:      `pay.kind: expected "card" or "bank", found a string of 7 characters`,
		`{"roles":{"guest":1}}`:           `roles.guest: expected "owner" or "viewer" as a key, found a string of 5 characters`,
		`{"other":"hunter2"}`:             "other: expected no such key, found a string of 7 characters",
		`{"password":hunter2}`:            "expected a JSON value, found something else at byte 12",
		`{"password":"hunter\2"}`:         "expected an escape character, found something else at byte 20",
		`{"either":"hunter2"}`:            "either: expected LoginEitherInteger or LoginEitherBoolean, found a string of 7 characters",
	} {
		expect(t, outcome(new(Login), text), want)
	}
	expect(t, written(Login{One: Ptr[int64](4242)}), `one: expected "1", found another integer`)
	late := time.Date(10000, 1, 2, 3, 4, 5, 0, time.UTC)
	expect(t, strings.HasSuffix(written(Login{Born: &late}), "found a date in another year"), true)
	expect(t, written(Order{Extra: Some[any](json.Number("hunter2"))}), "extra: expected a JSON value, found a json.Number that json.Marshal refuses")
}

func TestQuotingBelongsToTheTypesOfOneRun(t *testing.T) {
	expect(t, outcome(new(Quoted), `{"pin":"a\u0062\n"}`), `pin: expected a safe integer, found "ab\n"`)
	expect(t, outcome(new(Quoted), `{"pin":"`+strings.Repeat("é", 61)+`"}`), `pin: expected a safe integer, found "`+strings.Repeat("é", 59)+`…"`)
	expect(t, outcome(new(Quoted), `{"pin":x}`), `expected a JSON value, found something else at byte 7 ("x")`)
	expect(t, written(QuotedMode("of")), `expected "on" or "off", found "of"`)
	expect(t, outcome(new(Page[Quoted]), `{"items":[{"pin":"ab"}]}`), "items[0].pin: expected a safe integer, found a string of 2 characters")
}

func TestErrorsAreBounded(t *testing.T) {
	key := strings.Repeat("é", 1000)
	err := new(Tree).UnmarshalJSON([]byte(strings.Repeat(`{"`+key+`":`, 500) + strings.Repeat("7", 1000) + strings.Repeat("}", 500))).(*CodecError)
	expect(t, len(err.Path), 500)
	expect(t, err.Path[499], strings.Repeat("é", 99)+"…")
	expect(t, utf8.RuneCountInString(err.PathString()), 400)
	expect(t, err.Found, strings.Repeat("7", 59)+"…")

	message := outcome(new(Login), `{"long":true}`)
	expect(t, utf8.RuneCountInString(message), 1000)
	expect(t, strings.HasPrefix(message, "long: word") && strings.HasSuffix(message, "found true)"), true)
}

func TestBigintsAreLimited(t *testing.T) {
	const tooLong = "big: expected an integer of at most 10000 digits, found "
	most := `{"big":"-` + strings.Repeat("9", 10000) + `"}`
	expect(t, outcome(new(Login), most), most)
	expect(t, outcome(new(Login), `{"big":"`+strings.Repeat("0", 10001)+`"}`), tooLong+"a string of 10001 characters")
	for _, digits := range []int64{10000, 20000} {
		value := new(big.Int).Exp(big.NewInt(10), big.NewInt(digits), nil)
		expect(t, written(Login{Big: Some(value)}), tooLong+"more")
	}
}
