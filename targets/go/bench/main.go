// Compares the generated codecs with encoding/json on plain structs that check nothing.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"runtime"
	"sort"
	"syscall"

	model "example/go"
)

type item struct {
	SKU      string   `json:"sku"`
	Quantity int64    `json:"quantity"`
	Price    float64  `json:"price"`
	Tags     []string `json:"tags"`
}

type payment struct {
	Kind  string `json:"kind"`
	Last4 string `json:"last4,omitempty"`
	IBAN  string `json:"iban,omitempty"`
}

type order struct {
	ID      string  `json:"id"`
	Email   string  `json:"email"`
	Status  string  `json:"status"`
	Note    *string `json:"note,omitempty"`
	Payment payment `json:"payment"`
	Items   []item  `json:"items"`
}

type orderList struct {
	Orders []order `json:"orders"`
}

func sample(i int) order {
	o := order{
		ID:      fmt.Sprintf("3f2b8c1e-9d4a-4e7b-8a6c-%012x", i*7919),
		Email:   fmt.Sprintf("customer%d@example.com", i),
		Status:  []string{"pending", "paid", "shipped"}[i%3],
		Payment: []payment{{Kind: "card", Last4: "4242"}, {Kind: "bank", IBAN: "DE89370400440532013000"}}[i%2],
	}
	if i%3 == 0 {
		o.Note = model.Ptr("Leave it at the \"side\" door, café entrance")
	}
	for j := 0; j <= i%5; j++ {
		tags := []string{"fragile", "gift", "sale"}[:j%4]
		o.Items = append(o.Items, item{fmt.Sprintf("SKU-%05d", i+j), int64(j + 1), float64(i%900) + 0.99, tags})
	}
	return o
}

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// cpuTime includes the garbage collector, and leaves out other processes.
func cpuTime() float64 {
	var usage syscall.Rusage
	must(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e9
}

// speeds runs the candidates in turn, and returns the median MB/s of each.
func speeds(size int, candidates ...func() error) []float64 {
	const rounds, bytesPerRound = 7, 5e6
	repeats := 1 + bytesPerRound/size
	results := make([][]float64, len(candidates))
	for round := 0; round < rounds; round++ {
		for i, candidate := range candidates {
			runtime.GC()
			start := cpuTime()
			for n := 0; n < repeats; n++ {
				must(candidate())
			}
			results[i] = append(results[i], float64(size*repeats)/1e6/(cpuTime()-start))
		}
	}
	medians := make([]float64, len(results))
	for i, each := range results {
		sort.Float64s(each)
		medians[i] = each[rounds/2]
	}
	return medians
}

func main() {
	fmt.Printf("### Go (%s): speed as a multiple of encoding/json on plain structs\n\n", runtime.Version())
	fmt.Println("| Document | Plain decode | json.Unmarshal | UnmarshalJSON | Plain encode | json.Marshal | MarshalJSON |")
	fmt.Println("|---|---|---|---|---|---|---|")
	for _, count := range []int{27, 2700, 27000} {
		var plain orderList
		for i := 0; i < count; i++ {
			plain.Orders = append(plain.Orders, sample(i))
		}
		text, err := json.Marshal(plain)
		must(err)
		var checked model.OrderList
		must(json.Unmarshal(text, &checked))
		s := speeds(len(text),
			func() error { return json.Unmarshal(text, new(orderList)) },
			func() error { return json.Unmarshal(text, new(model.OrderList)) },
			func() error { return new(model.OrderList).UnmarshalJSON(text) },
			func() error { _, err := json.Marshal(plain); return err },
			func() error { _, err := json.Marshal(checked); return err },
			func() error { _, err := checked.MarshalJSON(); return err },
		)
		fmt.Printf("| %d KB | %.0f MB/s | %.2fx | %.2fx | %.0f MB/s | %.2fx | %.2fx |\n",
			len(text)/1000, s[0], s[1]/s[0], s[2]/s[0], s[3], s[4]/s[3], s[5]/s[3])
	}
}
