import { BinaryReader, WireType } from "@bufbuild/protobuf/wire";

/** One occurrence of a field in a message. */
export interface WireRecord {
  readonly number: number;
  readonly wireType: WireType;
  readonly reader: BinaryReader;
  readonly position: number;
}

export function splitRecords(bytes: Uint8Array): WireRecord[] {
  const reader = new BinaryReader(bytes);
  const records: WireRecord[] = [];
  while (reader.pos < reader.len) {
    const [number, wireType] = reader.tag();
    records.push({ number, wireType, reader, position: reader.pos });
    reader.skip(wireType, number);
  }
  return records;
}

/** The reader, at the record's value. */
export function open({ reader, position }: WireRecord): BinaryReader {
  reader.pos = position;
  return reader;
}

/** As in every Protobuf library, a field of the wrong wire type counts as an unknown one. */
export function select(
  records: readonly WireRecord[],
  number: number,
  wireType = WireType.LengthDelimited,
): WireRecord[] {
  return records.filter((each) => each.number === number && each.wireType === wireType);
}

/** The fields of an embedded message. When it occurs several times, the occurrences merge. */
export function fieldsOf(occurrences: readonly WireRecord[]): WireRecord[] {
  return occurrences.flatMap((each) => splitRecords(open(each).bytes()));
}

/** The occurrences of the member of a oneof that was set last, given those of all its members. */
export function lastMember(records: readonly WireRecord[]): WireRecord[] {
  const number = records.at(-1)?.number;
  return records.slice(records.findLastIndex((each) => each.number !== number) + 1);
}
