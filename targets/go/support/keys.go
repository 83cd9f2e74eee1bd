package zodx

import (
	"reflect"
	"runtime"
	"strings"
)

// zxUnmarshalText reads a value that is a string in JSON, from the text between the quotes.
func zxUnmarshalText(text []byte, destination any) error {
	return zxUnmarshal(zxAppendQuoted(nil, string(text)), destination)
}

// zxUnmarshalNumberText reads an integer, or the JSON text that an enum of both kinds holds.
func zxUnmarshalNumberText(text []byte, destination any) error {
	spelling := string(text)
	if reflect.TypeOf(destination).Elem().Kind() == reflect.String {
		if zxUnmarshal(text, destination) == nil {
			return nil
		}
	} else if number, ok := zxNumericKey(spelling, false); ok {
		return zxUnmarshal(zxAppendNumber(nil, number), destination)
	}
	return zxUnmarshalText(text, destination)
}

// zxUnmarshalNumber is zxUnmarshal for the types of zxUnmarshalNumberText. Once a type has
// UnmarshalText, encoding/json hands a map's key to its UnmarshalJSON, in quotes. The key "1" is
// valid where the value "1" is not, and only the caller tells them apart.
func zxUnmarshalNumber(data []byte, destination any) error {
	if len(data) == 0 || data[0] != '"' || !zxIsReadingKey() {
		return zxUnmarshal(data, destination)
	}
	var key string
	if err := zxUnmarshal(data, &key); err != nil {
		return err
	}
	return zxUnmarshalNumberText([]byte(key), destination)
}

// zxIsReadingKey knows the first implementation of encoding/json. The second calls UnmarshalText.
func zxIsReadingKey() bool {
	const decoder = "encoding/json.(*decodeState)."
	var callers [4]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])])
	for more := true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); strings.HasPrefix(frame.Function, decoder) {
			next, _ := frames.Next()
			return frame.Function == decoder+"literalStore" && next.Function == decoder+"object"
		}
	}
	return false
}

// zxMarshalText spells a value as encoding/json spells a key, if the value can be written.
func zxMarshalText(source any) ([]byte, error) {
	text, err := zxMarshal(source)
	switch value := reflect.ValueOf(source); {
	case err != nil:
		return nil, err
	case value.Kind() == reflect.String && value.Len() > 0:
		return []byte(value.String()), nil
	}
	return []byte(zxSpelling(string(text))), nil
}
