package tests

import (
	"encoding"
	"encoding/json"
	"errors"
	"testing"

	. "example/go"
)

// through is the text as encoding/json reads and writes a T, or our part of its error.
func through[T any](text string) string {
	var value T
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		return cause(err)
	}
	again, err := json.Marshal(value)
	if err != nil {
		return err.Error()
	}
	return string(again)
}

func cause(err error) string {
	var ours *CodecError
	if errors.As(err, &ours) {
		return ours.Error()
	}
	return "not a CodecError"
}

func TestKeysOfTheCallersMapsAreChecked(t *testing.T) {
	expect(t, through[map[Role]int](`{"\u006fwner":1}`), `{"owner":1}`)
	expect(t, through[map[Role]int](`{"guest":1}`), `expected "owner" or "viewer", found a string of 5 characters`)
	expect(t, through[map[Sku]int](`{"ab":1}`), "A SKU has three characters (expected at least 3 characters, found a string of 2 characters)")
	expect(t, through[map[Slug]int](`{" A ":1}`), `{"a":1}`)
	expect(t, through[map[Serial]int](`{"18446744073709551615":1}`), `{"18446744073709551615":1}`)
	expect(t, through[map[Serial]int](`{"0":1}`), "expected at least 1, found a string of 1 character")
	expect(t, through[map[Level]Level](`{"1":2,"2":1}`), `{"1":2,"2":1}`)
	expect(t, through[map[Level]int](`{"3":1}`), "expected 1 or 2, found 3")
	expect(t, through[map[Retries]int](`{"2":1,"9":2}`), `{"0":2,"2":1}`)
	expect(t, through[map[Mixed]int](`{"1":1,"\"auto\"":2}`), `{"\"auto\"":2,"1":1}`)
	expect(t, through[map[Mixed]int](`{"2":1}`), `expected "auto" or 1, found a string of 1 character`)
}

func TestANumberInQuotesIsOnlyAKey(t *testing.T) {
	const want = "expected 1 or 2, found a string of 1 character"
	expect(t, through[Level](`"1"`), want)
	expect(t, through[[]Level](`["1"]`), want)
	expect(t, through[map[Level]Level](`{"1":"1"}`), want)
	expect(t, through[struct{ L Level }](`{"L":"1"}`), want)
	expect(t, outcome(new(Level), `"1"`), want)
}

func TestKeysAreCheckedWhereverTheTypeIsAsked(t *testing.T) {
	_, isText := any(LevelHigh).(encoding.TextMarshaler)
	expect(t, isText, false)
	_, err := Role("guest").MarshalText()
	expect(t, cause(err), `expected "owner" or "viewer", found a string of 5 characters`)
	expect(t, inExtra(map[Role]int{"guest": 1}), `extra: expected "owner" or "viewer" as a key, found a string of 5 characters`)

	var role Role
	var level Level
	expect(t, []any{role.UnmarshalText([]byte("owner")), level.UnmarshalText([]byte("2"))}, []any{nil, nil})
	expect(t, []any{role, level}, []any{RoleOwner, LevelHigh})
}
