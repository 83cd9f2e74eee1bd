import { BinaryReader, WireType } from "@bufbuild/protobuf/wire";

/**
 * The values of some occurrences of a field, in order. Each is only a position in the outermost
 * message, so that millions of tiny ones cost little.
 */
export interface Occurrences {
  readonly reader: BinaryReader;
  readonly positions: readonly number[];
}

/** All the fields of a message. There is a tag for each position. */
export interface Records extends Occurrences {
  readonly tags: readonly number[];
}

export function tagOf(number: number, wireType: WireType): number {
  return number * 8 + wireType;
}

export function splitRecords(bytes: Uint8Array): Records {
  const records = { reader: new BinaryReader(bytes), positions: [], tags: [] };
  addRecords(records, bytes.length);
  return records;
}

/** The fields of an embedded message. When it occurs several times, the occurrences merge. */
export function fieldsOf({ reader, positions }: Occurrences): Records {
  const records = { reader, positions: [], tags: [] };
  for (const position of positions) addRecords(records, enter(reader, position));
  return records;
}

function addRecords(
  { reader, positions, tags }: { reader: BinaryReader; positions: number[]; tags: number[] },
  end: number,
): void {
  while (hasMore(reader, end)) {
    const [number, wireType] = reader.tag();
    tags.push(tagOf(number, wireType));
    positions.push(reader.pos);
    reader.skip(wireType, number);
  }
}

/** Moves the reader into a length-delimited value, and returns where that ends. */
export function enter(reader: BinaryReader, position: number): number {
  reader.pos = position;
  const length = reader.uint32();
  return reader.pos + length;
}

/** Throws if the last thing read ran past the end. */
export function hasMore({ pos }: BinaryReader, end: number): boolean {
  if (pos > end) throw new Error("premature EOF");
  return pos < end;
}

/** As in every Protobuf library, a field of the wrong wire type counts as an unknown one. */
export function select(
  { reader, positions, tags }: Records,
  number: number,
  wireType = WireType.LengthDelimited,
): Occurrences {
  const tag = tagOf(number, wireType);
  return { reader, positions: positions.filter((_, i) => tags[i] === tag) };
}

/** Each occurrence by itself. */
export function* each({ reader, positions }: Occurrences): Iterable<Occurrences> {
  for (const position of positions) yield { reader, positions: [position] };
}

/** The reader at the last value, if there is one. */
export function openLast({ reader, positions }: Occurrences): BinaryReader | undefined {
  if (positions.length === 0) return undefined;
  reader.pos = positions.at(-1) as number;
  return reader;
}

/** The member of a oneof that was set last, and its occurrences since another was set. */
export function lastMember(
  { reader, positions, tags }: Records,
  memberTags: readonly number[],
): (Occurrences & { readonly index: number }) | undefined {
  const tag = tags.findLast((it) => memberTags.includes(it));
  if (tag === undefined) return undefined;
  const other = tags.findLastIndex((it) => it !== tag && memberTags.includes(it));
  const own = positions.filter((_, i) => i > other && tags[i] === tag);
  return { reader, positions: own, index: memberTags.indexOf(tag) };
}
