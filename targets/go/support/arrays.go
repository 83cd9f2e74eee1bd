package zodx

import "reflect"

type zxArrayCodec struct {
	zxExpected
	item   zxCodec
	checks []zxCheck[int]
	limit  int
	// identify is set where equal items count once. The last of them stands in the first's place.
	identify func(item reflect.Value) (identity string, merges bool)
}

func zxArray(item zxCodec, checks ...zxCheck[int]) zxCodec {
	return &zxArrayCodec{"an array", item, checks, zxSizeLimit(checks), nil}
}

func zxSet(item zxCodec, checks ...zxCheck[int]) zxCodec {
	identify := func(v reflect.Value) (string, bool) { return zxIdentity(item, v) }
	return &zxArrayCodec{"an array", item, checks, zxSizeLimit(checks), identify}
}

// zxPairs fills a slice of MapEntry.
func zxPairs(key, value zxCodec, checks ...zxCheck[int]) zxCodec {
	identify := func(entry reflect.Value) (string, bool) { return zxIdentity(key, entry.Field(0)) }
	return &zxArrayCodec{"an array of pairs", zxTuple(zxItem(key), zxItem(value)), checks, zxSizeLimit(checks), identify}
}

// zxIdentity is equal for the values that a JavaScript Set takes for one, which objects never are.
func zxIdentity(codec zxCodec, v reflect.Value) (identity string, merges bool) {
	// With no depth left the encoder refuses an array or object at once.
	e := zxEncoder{depth: MaxJSONDepth}
	if codec.encode(&e, v) != nil || e.jsType == zxJSObject {
		return "", false
	}
	return string(append(e.out, byte(e.jsType))), true
}

// merge moves the last item onto an equal one, if there is one, and says whether there was.
func (c *zxArrayCodec) merge(items reflect.Value, places map[string]int) bool {
	last := items.Len() - 1
	identity, merges := c.identify(items.Index(last))
	if !merges {
		return false
	}
	place, known := places[identity]
	if !known {
		places[identity] = last
		return false
	}
	items.Index(place).Set(items.Index(last))
	zxClear(items.Index(last))
	items.SetLen(last)
	return true
}

func (c *zxArrayCodec) distinct(items reflect.Value) reflect.Value {
	kept := reflect.New(items.Type()).Elem()
	kept.Set(reflect.MakeSlice(items.Type(), 0, items.Len()))
	places := make(map[string]int, items.Len())
	for i := 0; i < items.Len(); i++ {
		zxExtend(kept).Set(items.Index(i))
		c.merge(kept, places)
	}
	return kept
}

// zxExtend adds a zero item to a slice and returns it.
func zxExtend(slice reflect.Value) reflect.Value {
	n := slice.Len()
	if n == slice.Cap() {
		larger := reflect.MakeSlice(slice.Type(), n, 2*n+4)
		if n > 0 {
			reflect.Copy(larger, slice)
		}
		slice.Set(larger)
	}
	slice.SetLen(n + 1)
	return slice.Index(n)
}

func (c *zxArrayCodec) decode(d *zxDecoder, v reflect.Value) *zxIssue {
	if d.peek() != '[' {
		return d.reject(c)
	}
	var places map[string]int
	if c.identify != nil {
		places = map[string]int{}
	}
	for i, more := 0, d.enter(']'); more; i, more = i+1, d.next(']') {
		if c.identify == nil && d.exceeds(c.limit, i+1) {
			d.skip()
			return zxCheckSize(d, c.checks, i+1+d.skipRest())
		}
		if issue := c.item.decode(d, zxExtend(v)); issue != nil {
			d.skipRest()
			return issue.at(i)
		}
		if c.identify != nil && !c.merge(v, places) && d.exceeds(c.limit, v.Len()) {
			d.skipRest()
			return zxTooMany(c.checks)
		}
	}
	if v.IsNil() {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	}
	return zxCheckSize(d, c.checks, v.Len())
}

func (c *zxArrayCodec) encode(e *zxEncoder, v reflect.Value) *zxIssue {
	if issue := e.open('['); issue != nil {
		return issue
	}
	if c.identify != nil {
		v = c.distinct(v)
	}
	if issue := e.writeItems(c.item, v, 0); issue != nil {
		return issue
	}
	e.close(']')
	return nil
}

// writeItems adds to an array that already has offset items.
func (e *zxEncoder) writeItems(codec zxCodec, items reflect.Value, offset int) *zxIssue {
	for i := 0; i < items.Len(); i++ {
		e.separate()
		if issue := codec.encode(e, items.Index(i)); issue != nil {
			return issue.at(offset + i)
		}
	}
	return nil
}
