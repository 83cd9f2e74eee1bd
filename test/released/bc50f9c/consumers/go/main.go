package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	shop "example/generated/go"
)

func decode[T any](text string) (value T) {
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		panic(err)
	}
	return value
}

func describe(order shop.Order) {
	var address shop.OrderShipping = order.Shipping
	if order.Billing != nil {
		address = *order.Billing
	}
	var line shop.OrderLines = order.Lines[0]
	var sku shop.Sku = line.SKU
	var quantity uint32 = line.Quantity
	var serial int64 = order.Serial
	known := order.Status == shop.OrderStatusOpen && line.Price.Currency == shop.CurrencyEUR &&
		order.Coupon.Present && order.Coupon.Value == nil
	fmt.Println(serial, address.City, sku, quantity, order.Payment.Value.(shop.Card).Last4, known)
}

func main() {
	order := decode[shop.Order](os.Args[1])
	describe(order)
	text, err := json.Marshal(shop.DeepCopy(order))
	if err != nil {
		panic(err)
	}
	fmt.Println(string(text))

	var fault *shop.CodecError
	if errors.As(json.Unmarshal([]byte(os.Args[2]), &order), &fault) {
		var steps []string
		for _, step := range fault.Path {
			steps = append(steps, fmt.Sprint(step))
		}
		fmt.Println(strings.Join(steps, "/"))
	}

	var product shop.Product = decode[shop.ProductPage](`{"items":[{"title":"Tea"}]}`).Items[0]
	prices := decode[shop.Page[shop.Money]](`{"items":[{"cents":5,"currency":"USD"}]}`)
	category := decode[shop.Category](`{"name":"a","children":[{"name":"b","children":[]}]}`)
	fmt.Println(product.Title, prices.Items[0].Cents, category.Children[0].Name)
}
