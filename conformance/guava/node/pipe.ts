// Frames on standard input and output: a 32-bit length, then that many bytes. The other end is Pipe.java.
// All of it is synchronous, because a callback has to get its answer before it can return.
import { readSync, writeSync } from "node:fs";

const HEADER = 4;
const input = Buffer.alloc(HEADER + 2 ** 16);
const output = Buffer.alloc(2 ** 16);
let readAt = HEADER;
let writeAt = HEADER;

/** Waits for the next frame. The sides take turns, so a read never runs on into a later one. */
export function receive(): void {
  let filled = 0;
  while (filled < HEADER || filled < HEADER + input.readInt32BE(0)) {
    const count = readSync(0, input, filled, input.length - filled, null);
    if (count === 0) process.exit(0); // Java has gone.
    filled += count;
  }
  readAt = HEADER;
}

/** Sends what has been put since the last frame. */
export function send(): void {
  output.writeInt32BE(writeAt - HEADER, 0);
  for (let sent = 0; sent < writeAt;) sent += writeSync(1, output, sent, writeAt - sent);
  writeAt = HEADER;
}

export function getByte(): number {
  return input[readAt++];
}

export function getInt(): number {
  readAt += 4;
  return input.readInt32BE(readAt - 4);
}

export function getString(): string {
  const length = getInt();
  readAt += length;
  return input.toString("utf8", readAt - length, readAt);
}

export function putByte(value: number): void {
  writeAt = output.writeUInt8(value, writeAt);
}

export function putInt(value: number): void {
  writeAt = output.writeInt32BE(value, writeAt);
}

export function putDouble(value: number): void {
  writeAt = output.writeDoubleBE(value, writeAt);
}

export function putString(text: string): void {
  const length = output.write(text, writeAt + 4);
  putInt(length);
  writeAt += length;
}
