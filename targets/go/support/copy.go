package zodx

import (
	"math/big"
	"reflect"
)

// DeepCopy returns a copy of a generated value that shares no slice, map or pointer with it.
// The value must not contain itself, which no decoded value does.
func DeepCopy[T any](value T) T {
	zxDetach(reflect.ValueOf(&value).Elem())
	return value
}

// zxDetach replaces all that v shares with another value by copies.
func zxDetach(v reflect.Value) {
	if !v.CanSet() || v.IsZero() {
		return
	}
	switch v.Kind() {
	case reflect.Struct:
		if number, ok := v.Addr().Interface().(*big.Int); ok {
			*number = *new(big.Int).Set(number)
		}
		for i := 0; i < v.NumField(); i++ {
			zxDetach(v.Field(i))
		}
	case reflect.Pointer:
		v.Set(zxDetached(v.Elem()).Addr())
	case reflect.Interface:
		v.Set(zxDetached(v.Elem()))
	case reflect.Slice:
		v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		for i := 0; i < v.Len(); i++ {
			zxDetach(v.Index(i))
		}
	case reflect.Map:
		entries := reflect.MakeMapWithSize(v.Type(), v.Len())
		for each := v.MapRange(); each.Next(); {
			entries.SetMapIndex(each.Key(), zxDetached(each.Value()))
		}
		v.Set(entries)
	}
}

func zxDetached(v reflect.Value) reflect.Value {
	detached := reflect.New(v.Type()).Elem()
	detached.Set(v)
	zxDetach(detached)
	return detached
}
