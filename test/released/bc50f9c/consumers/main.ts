import { type Page, type ProductPage, parsePage, parseProductPage } from "../generated/ts/api.js";
import type { Product } from "../generated/ts/catalog.js";
import { type Currency, type Money, moneyCodec } from "../generated/ts/common.js";
import {
  type Order,
  type OrderLines,
  type OrderShipping,
  type OrderStatus,
  parseCategory,
  parseOrder,
  serializeOrder,
} from "../generated/ts/order.js";
import { CodecError } from "../generated/ts/zodx.js";

function describe(order: Order): string {
  const status: OrderStatus = order.status;
  const address: OrderShipping = order.billing ?? order.shipping;
  const line: OrderLines = order.lines[0];
  const currency: Currency = line.price.currency;
  const serial: bigint = order.serial;
  const account = order.payment.kind === "card" ? order.payment.last4 : order.payment.iban;
  const known = status === "open" && currency === "EUR" && order.coupon === null;
  return [serial, address.city, line.sku, line.quantity, account, known].join(" ");
}

export function main(good: string, bad: string): string[] {
  const order = parseOrder(good);
  const lines = [describe(order), serializeOrder(order)];
  try {
    parseOrder(bad);
  } catch (error) {
    if (error instanceof CodecError) lines.push(error.path.join("/"));
  }
  const products: ProductPage = parseProductPage('{"items":[{"title":"Tea"}]}');
  const product: Product = products.items[0];
  const prices: Page<Money> = parsePage('{"items":[{"cents":5,"currency":"USD"}]}', moneyCodec);
  const category = parseCategory('{"name":"a","children":[{"name":"b","children":[]}]}');
  return [...lines, `${product.title} ${prices.items[0].cents} ${category.children[0].name}`];
}
