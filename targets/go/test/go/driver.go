package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"log"
	"os"
	"reflect"

	model "example/go"
)

type request struct{ Type, JSON string }

type answer struct {
	OK      bool     `json:"ok"`
	JSON    string   `json:"json,omitempty"`
	Built   []string `json:"built,omitempty"`
	Path    []any    `json:"path"`
	Message string   `json:"message,omitempty"`
}

func main() {
	for _, each := range types {
		checkZero(reflect.TypeOf(each).Elem())
	}
	in, out := json.NewDecoder(bufio.NewReader(os.Stdin)), json.NewEncoder(os.Stdout)
	for in.More() {
		var r request
		if err := in.Decode(&r); err != nil {
			log.Fatal(err)
		}
		if err := out.Encode(respond(reflect.TypeOf(types[r.Type]).Elem(), []byte(r.JSON))); err != nil {
			log.Fatal(err)
		}
	}
}

func respond(typ reflect.Type, text []byte) answer {
	value, direct := reflect.New(typ), reflect.New(typ)
	err := json.Unmarshal(text, value.Interface())
	// json.Unmarshal checks the syntax first, which would hide a fault in the generated scanner.
	directErr := direct.Interface().(json.Unmarshaler).UnmarshalJSON(text)
	if (err == nil) != (directErr == nil) || !reflect.DeepEqual(value.Interface(), direct.Interface()) {
		log.Fatalf("json.Unmarshal says %v, and UnmarshalJSON %v", err, directErr)
	}
	var rejection *model.CodecError
	if errors.As(directErr, &rejection) {
		if !value.Elem().IsZero() {
			log.Fatal("an error changed the destination")
		}
		return answer{Path: append([]any{}, rejection.Path...), Message: rejection.Error()}
	}
	accepted := answer{OK: true, JSON: marshal(model.DeepCopy(value.Elem().Interface()))}
	for _, each := range styles {
		accepted.Built = append(accepted.Built, marshal(each.build(value.Elem()).Interface()))
	}
	return accepted
}

func marshal(value any) string {
	encoded, err := json.Marshal(value)
	if err != nil {
		log.Fatal(err)
	}
	return string(encoded)
}

// checkZero requires that a zero value is written as JSON, or refused with a CodecError.
func checkZero(typ reflect.Type) {
	var refusal *model.CodecError
	if _, err := json.Marshal(reflect.Zero(typ).Interface()); err != nil && !errors.As(err, &refusal) {
		log.Fatalf("the zero value of %v: %v", typ, err)
	}
}
