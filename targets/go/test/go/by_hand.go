package main

import (
	"encoding/json"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// A style is one of the ways in which a program may spell the same value.
type style struct {
	// Empty slices and maps are nil.
	usesNil bool
	// A union holds a pointer to its member.
	usesPointers bool
}

var styles = []style{{usesNil: true}, {usesPointers: true}}

// build makes an equal value as a program would, from exported fields alone and in new memory.
func (s style) build(from reflect.Value) reflect.Value {
	to := reflect.New(from.Type()).Elem()
	switch value := from.Interface().(type) {
	case time.Time:
		to.Set(reflect.ValueOf(value.In(time.FixedZone("", -7*3600)).Add(999 * time.Microsecond)))
		return to
	case big.Int:
		to.Addr().Interface().(*big.Int).SetString(value.String(), 10)
		return to
	}
	switch from.Kind() {
	case reflect.String:
		to.SetString(strings.Clone(from.String()))
	case reflect.Pointer:
		if !from.IsNil() {
			to.Set(s.build(from.Elem()).Addr())
		}
	case reflect.Struct:
		for i := 0; i < from.NumField(); i++ {
			if from.Type().Field(i).IsExported() {
				to.Field(i).Set(s.build(from.Field(i)))
			}
		}
	case reflect.Slice:
		if from.Len() > 0 || !s.usesNil {
			to.Set(reflect.MakeSlice(from.Type(), 0, from.Len()+1))
		}
		for i := 0; i < from.Len(); i++ {
			to.Set(reflect.Append(to, s.build(from.Index(i))))
		}
	case reflect.Map:
		if from.Len() > 0 || !s.usesNil {
			to.Set(reflect.MakeMap(from.Type()))
		}
		for entry := from.MapRange(); entry.Next(); {
			to.SetMapIndex(s.build(entry.Key()), s.build(entry.Value()))
		}
	case reflect.Interface:
		switch {
		case from.IsNil():
		case from.NumMethod() == 0:
			to.Set(reflect.ValueOf(s.buildOpen(from.Interface())))
		case s.usesPointers && from.Elem().Kind() != reflect.Pointer:
			to.Set(s.build(from.Elem()).Addr())
		default:
			to.Set(s.build(from.Elem()))
		}
	default:
		to.Set(from)
	}
	return to
}

// buildOpen gives an unknown value Go types that the decoder never would.
func (s style) buildOpen(from any) any {
	switch value := from.(type) {
	case float64:
		if value != math.Trunc(value) || math.Abs(value) >= 1<<31 {
			return json.Number(strconv.FormatFloat(value, 'g', -1, 64))
		}
		return int(value)
	case string:
		if s.usesPointers {
			return &value
		}
	case []any:
		items, texts := []any{}, []string{}
		for _, item := range value {
			items = append(items, s.buildOpen(item))
			if text, ok := item.(string); ok {
				texts = append(texts, text)
			}
		}
		if len(texts) == len(items) {
			return texts
		}
		return items
	case map[string]any:
		type object map[string]any
		members := object{}
		for key, item := range value {
			members[key] = s.buildOpen(item)
		}
		return members
	}
	return from
}
