package zodx

// MaxJSONDepth is the deepest nesting of arrays and objects that is read or written.
// Change it only before the first use of a generated type.
var MaxJSONDepth = 512

// Optional is a value that may be absent, where nil is already taken to mean null.
type Optional[T any] struct {
	Value   T
	Present bool
}

// Some returns an Optional that is present.
func Some[T any](value T) Optional[T] {
	return Optional[T]{Value: value, Present: true}
}

// Ptr returns a pointer to a copy of value, for optional and nullable fields.
func Ptr[T any](value T) *T {
	return &value
}

// MapEntry is one pair of a map whose keys are not all strings.
type MapEntry[K, V any] struct {
	Key   K
	Value V
}
