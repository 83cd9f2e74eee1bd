package zodx

import (
	"encoding/base64"
	"encoding/json"
	"strings"
)

// zxJWT looks only at a token's header, as Zod does. An empty algorithm allows any.
func zxJWT(algorithm string) zxCheck[string] {
	return zxToken(algorithm, strings.NewReplacer(), false)
}

// zxURLSafeJWT is Zod 3's check, whose first releases ask for a "typ" of any value.
func zxURLSafeJWT(algorithm string, needsType bool) zxCheck[string] {
	return zxToken(algorithm, strings.NewReplacer("-", "+", "_", "/"), needsType)
}

func zxToken(algorithm string, alphabet *strings.Replacer, needsType bool) zxCheck[string] {
	return zxCheck[string]{expected: "a JSON Web Token", passes: func(token string) bool {
		parts := strings.SplitN(token, ".", 4)
		var header map[string]json.RawMessage
		if len(parts) != 3 || json.Unmarshal(zxAtob(alphabet.Replace(parts[0])), &header) != nil {
			return false
		}
		typ, alg := zxHeaderValue(header["typ"]), zxHeaderValue(header["alg"])
		if needsType && !zxIsTruthy(typ) || !needsType && header["typ"] != nil && typ != "JWT" {
			return false
		}
		return zxIsTruthy(alg) && (algorithm == "" || alg == algorithm)
	}}
}

func zxIsTruthy(value any) bool {
	return value != nil && value != false && value != 0.0 && value != ""
}

// zxHeaderValue is nil for a missing value, and true for an array or object.
func zxHeaderValue(text json.RawMessage) (value any) {
	switch {
	case text == nil:
	case text[0] == '-' || zxIsDigit(text[0]):
		return zxParseFloat(string(text))
	case text[0] == '[' || text[0] == '{' || json.Unmarshal(text, &value) != nil:
		return true
	}
	return value
}

// zxAtob is JavaScript's atob, which makes a character of each byte. It is nil for bad input.
func zxAtob(text string) []byte {
	text = strings.NewReplacer(" ", "", "\t", "", "\n", "", "\f", "", "\r", "").Replace(text)
	if len(text)%4 == 0 {
		text = strings.TrimSuffix(strings.TrimSuffix(text, "="), "=")
	}
	data, err := base64.RawStdEncoding.DecodeString(text)
	if err != nil {
		return nil
	}
	characters := make([]rune, len(data))
	for i, c := range data {
		characters[i] = rune(c)
	}
	return []byte(string(characters))
}
