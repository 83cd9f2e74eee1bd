package zodx

import (
	"math"
	"reflect"
	"sort"
	"strconv"
	"strings"
)

// zxRecordCodec fills a Go map from a JSON object.
type zxRecordCodec struct {
	zxExpected
	key, value zxCodec
	checks     []zxCheck[int]
	limit      int
	// keepsSpelling is set if no two spellings can come to one key.
	keepsSpelling bool
	// isMap is set for a JavaScript Map, to which "__proto__" is a key like any other.
	isMap bool
	// required holds the keys of an exhaustive record, which has no others.
	required []string
	allowed  map[string]bool
	// Some releases of Zod judge "__proto__" before they drop it, or refuse "constructor".
	checksProto, checksRewrittenProto, refusesConstructor bool
}

func zxRecord(key, value zxCodec) *zxRecordCodec {
	text, isString := key.(*zxStringCodec)
	keepsSpelling := isString && len(text.checks) == 0
	return &zxRecordCodec{zxExpected: "an object", key: key, value: value, limit: math.MaxInt, keepsSpelling: keepsSpelling}
}

func zxMap(key, value zxCodec, checks ...zxCheck[int]) zxCodec {
	c := zxRecord(key, value)
	c.checks, c.limit, c.isMap = checks, zxSizeLimit(checks), true
	return c
}

func (c *zxRecordCodec) checkingProto() *zxRecordCodec {
	c.checksProto = true
	return c
}

func (c *zxRecordCodec) checkingRewrittenProto() *zxRecordCodec {
	c.checksRewrittenProto = true
	return c
}

func (c *zxRecordCodec) refusingConstructor() *zxRecordCodec {
	c.refusesConstructor = true
	return c
}

func (c *zxRecordCodec) withExactly(keys ...string) zxCodec {
	c.allowed = make(map[string]bool, len(keys))
	for _, key := range keys {
		c.allowed[key] = true
		if key != zxProto {
			c.required = append(c.required, key)
		}
	}
	return c
}

func (c *zxRecordCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '{' {
		return d.reject(c)
	}
	v.Set(reflect.MakeMap(v.Type()))
	key, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
	var ranks map[any]int64
	var given map[string]bool
	if c.allowed != nil {
		given = make(map[string]bool, len(c.required))
	}
	for more := d.enter('}'); more; more = d.next('}') {
		d.skipReplaced()
		start, size := d.pos, v.Len()
		spelling := d.readKey()
		if c.refusesConstructor && spelling == "constructor" && !d.trusted {
			d.skip()
			return d.giveUp(&zxIssue{expected: `an object without the key "constructor"`, found: "one with it"})
		}
		zxClear(key)
		zxClear(value)
		dropped, issue := c.decodeKey(d, start, spelling, key)
		if dropped && !c.checksProto && (spelling == zxProto || !c.checksRewrittenProto) || issue != nil {
			d.skip()
		} else {
			issue = c.value.decode(d, value)
		}
		if issue != nil {
			return d.giveUp(issue.at(spelling))
		}
		if given != nil {
			given[spelling] = true
		}
		if !dropped && (c.keepsSpelling || zxOutranks(&ranks, key, zxRank(spelling, d.firstPlace(start)))) {
			v.SetMapIndex(key, value)
		}
		if v.Len() == size {
			d.ruleOutRepeats()
		} else if d.exceeds(c.limit, v.Len()) {
			return d.giveUp(zxTooMany(c.checks))
		}
	}
	for _, spelling := range c.required {
		if !given[spelling] && !d.trusted {
			return c.value.mismatch(zxAbsent).at(spelling)
		}
	}
	return zxCheckSize(d, c.checks, v.Len())
}

// decodeKey reads the key at start again, as a string and then as a number.
func (c *zxRecordCodec) decodeKey(d *zxDecoder, start int, spelling string, key reflect.Value) (dropped bool, issue *zxIssue) {
	if c.allowed != nil && !c.allowed[spelling] {
		return false, &zxIssue{expected: c.key.mismatch("").expected + " as a key", found: zxQuote(spelling)}
	}
	if spelling == zxProto && !c.isMap && !c.checksProto {
		return true, nil
	}
	resume := d.pos
	d.pos = start
	issue = c.key.decode(d, key)
	d.pos = resume
	if issue == nil {
		return !c.isMap && key.Kind() == reflect.String && key.String() == zxProto, nil
	}
	if number, ok := zxNumericKey(spelling, c.allowed != nil); ok && !c.isMap {
		if issue = d.aside(zxNumberText(number), d.trusted, c.key, key); issue == nil {
			return false, nil
		}
	}
	return false, &zxIssue{expected: issue.expected + " as a key", found: zxQuote(spelling), message: issue.message}
}

func zxNumericKey(spelling string, allowExponent bool) (float64, bool) {
	whole, fraction, hasPoint := strings.Cut(strings.TrimPrefix(spelling, "-"), ".")
	if !allowExponent && (!zxAllDigits(whole) || hasPoint && !zxAllDigits(fraction)) {
		return 0, false
	}
	number := zxParseFloat(spelling)
	return number, !math.IsInf(number, 0)
}

// zxRank orders keys as JavaScript visits them: array indexes first, then as they first appeared.
func zxRank(spelling string, place int) int64 {
	if zxAllDigits(spelling) && (spelling[0] != '0' || spelling == "0") {
		if index, err := strconv.ParseInt(spelling, 10, 64); err == nil && index < math.MaxUint32 {
			return index
		}
	}
	return math.MaxUint32 + int64(place)
}

// zxOutranks decides between spellings that come to one key, such as "1" and "1.0". The last wins.
func zxOutranks(ranks *map[any]int64, key reflect.Value, rank int64) bool {
	if *ranks == nil {
		*ranks = map[any]int64{}
	}
	if rank < (*ranks)[key.Interface()] {
		return false
	}
	(*ranks)[key.Interface()] = rank
	return true
}

func (c *zxRecordCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	entries, issue := zxSortedEntries(c.key, v)
	if issue == nil {
		issue = e.open('{')
	}
	if issue == nil {
		issue = e.writeEntries(c.value, entries)
		e.close('}')
	}
	return issue
}

type zxEntry = MapEntry[string, reflect.Value]

// zxSortedEntries spells the keys of a map, and sorts them to make the output repeatable.
func zxSortedEntries(key zxCodec, v reflect.Value) ([]zxEntry, *zxIssue) {
	entries := make([]zxEntry, 0, v.Len())
	var e zxEncoder
	for each := v.MapRange(); each.Next(); {
		e.out = e.out[:0]
		if issue := key.encode(&e, each.Key()); issue != nil {
			return nil, issue.asKey()
		}
		entries = append(entries, zxEntry{zxSpelling(string(e.out)), each.Value()})
	}
	sort.Slice(entries, func(i, j int) bool { return entries[i].Key < entries[j].Key })
	return entries, nil
}

func (e *zxEncoder) writeEntries(codec zxCodec, entries []zxEntry) *zxIssue {
	for _, entry := range entries {
		e.separate()
		e.out = append(zxAppendQuoted(e.out, entry.Key), ':')
		if issue := codec.encode(e, entry.Value); issue != nil {
			return issue.at(entry.Key)
		}
	}
	return nil
}
