package tests

import (
	"encoding/json"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	. "example/go"
)

// many fills about a megabyte with entries, in which # stands for a count.
func many(entry string) string {
	var text strings.Builder
	for i := 0; text.Len() < 1<<20; i++ {
		text.WriteString("," + strings.ReplaceAll(entry, "#", fmt.Sprint(i)))
	}
	return text.String()[1:]
}

// within decodes, and fails if all allocations together pass a multiple of the document's size.
func within(t *testing.T, multiple int, into json.Unmarshaler, text string) string {
	t.Helper()
	data := []byte(text)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err := into.UnmarshalJSON(data)
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; used > uint64(multiple*len(data)) {
		t.Errorf("%d bytes were allocated for %d", used, len(data))
	}
	return fmt.Sprint(err)
}

var hundredRows = "[" + strings.Repeat("{},", 99) + "{}]"

func TestItemsPastTheLimitAreNotBuilt(t *testing.T) {
	const tooMany = "expected at most 100 items, found "
	expect(t, within(t, 2, new(Rows), "["+strings.Repeat("{},", 999999)+"{}]"), tooMany+"1000000 items")
	expect(t, within(t, 2, new(RowSet), "["+many("{}")+"]"), tooMany+"more")
	expect(t, within(t, 2, new(RowPairs), "["+many("[#,{}]")+"]"), tooMany+"more")
	// The search for repeated keys needs a table of them.
	expect(t, within(t, 10, new(RowMap), "{"+many(`"#":{}`)+"}"), tooMany+"more")
}

func TestARepeatedKeyIsNotBuiltAgainAndAgain(t *testing.T) {
	expect(t, within(t, 2, new(Sheet), "{"+many(`"rows":`+hundredRows)+"}"), "<nil>")
	expect(t, within(t, 2, new(Sheet), `{"byName":{`+many(`"a":`+hundredRows)+"}}"), "<nil>")
	expect(t, within(t, 2, new(RowMap), "{"+many(`"a":1`)+`,"a":{}}`), "<nil>")
}

func TestFailuresDoNotPileUp(t *testing.T) {
	expect(t, within(t, 10, new(Login), "{"+many(`"k#":0`)+"}"), "k0: expected no such key, found 0")
	expect(t, within(t, 10, new(Tree), "{"+many(`"k#":0`)+"}"), "k0: expected an object, found 0")
	expect(t, within(t, 10, new(Open), "{"+many(`"k#":1e999`)+"}"), "k0: expected a finite number, found 1e999")
}

// peakHeap is how far the heap grows while garbage is collected as usual.
func peakHeap(run func()) uint64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	start, done, peak := stats.HeapAlloc, make(chan bool), stats.HeapAlloc
	go func() { run(); close(done) }()
	for {
		select {
		case <-done:
			return peak - start
		default:
			runtime.GC()
			if runtime.ReadMemStats(&stats); stats.HeapAlloc > peak {
				peak = stats.HeapAlloc
			}
		}
	}
}

func TestDroppedEntriesAreNotKept(t *testing.T) {
	// Together the rows take more than 100 MB.
	text := []byte(`{"byID":[` + many("[1,"+hundredRows+"]") + "]}")
	var err error
	peak := peakHeap(func() { err = new(Sheet).UnmarshalJSON(text) })
	expect(t, err, nil)
	if peak > 50<<20 {
		t.Errorf("the heap grew by %d bytes", peak)
	}
}

func TestTheDeepestDocumentsFitASmallStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	nest := func(open, middle, close string, depth int) string {
		return strings.Repeat(open, depth) + middle + strings.Repeat(close, depth)
	}
	const more = `{"kind":"more","next":`
	deepest := nest(more, `{"kind":"end"}`, "}", 511)
	expect(t, outcome(new(Deep), deepest), deepest)
	expect(t, outcome(new(Deep), nest(`{"next":`, "7", `,"kind":"end","kind":"more"}`, 512)), nest(more, "null", "}", 512))
	expect(t, outcome(new(Deep), nest(more, `{"kind":1}`, "}", 511)), nest(more, "null", "}", 511))
	for _, text := range []string{nest("[", "", "]", 512), nest(`{"a":`, "1", "}", 512)} {
		expect(t, outcome(new(Open), text), text)
	}
	expect(t, outcome(new(Deep), nest("[", "", "]", 512)), nest("[", "", "]", 512))
	expect(t, outcome(new(Tree), nest(`{"a":`, "{}", "}", 511)), nest(`{"a":`, "{}", "}", 511))
	for _, open := range []string{more, "[", `{"dropped":`} {
		expect(t, strings.HasPrefix(outcome(new(Deep), strings.Repeat(open, 100000)), "expected at most 512 levels"), true)
	}
}

func TestWhatIsRememberedStaysSmall(t *testing.T) {
	tower := strings.Repeat("[", 500) + strings.Repeat("]", 500)
	expect(t, within(t, 2, new(Sheet), `{"dropped":[`+many(tower)+"]}"), "<nil>")
}

func TestARecursiveUnionIsNotBuiltAgainAtEveryLevel(t *testing.T) {
	text := strings.Repeat(`{"next":`, 500) + "null" + strings.Repeat(`,"b":1}`, 500)
	expect(t, within(t, 100, new(Untagged), text), "<nil>")
}
