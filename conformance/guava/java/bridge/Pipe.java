package bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Frames to and from a child process: a 32-bit length, then that many bytes. The other end is node/pipe.ts. */
final class Pipe {
  private static final int FRAME_LIMIT = 1 << 16;

  final ByteBuffer in = ByteBuffer.allocate(FRAME_LIMIT);
  final ByteBuffer out = ByteBuffer.allocate(FRAME_LIMIT).position(Integer.BYTES);
  private final DataInputStream fromChild;
  private final OutputStream toChild;

  Pipe(Process child) {
    fromChild = new DataInputStream(child.getInputStream());
    toChild = child.getOutputStream();
  }

  /** Sends what was put in {@code out}, and waits until {@code in} holds the next frame. */
  void exchange() throws IOException {
    out.putInt(0, out.position() - Integer.BYTES);
    toChild.write(out.array(), 0, out.position());
    toChild.flush();
    out.position(Integer.BYTES);

    int length = fromChild.readInt();
    if (length < 0 || length > FRAME_LIMIT) throw new IOException("something else wrote to Node's standard output");
    fromChild.readFully(in.array(), 0, length);
    in.position(0).limit(length);
  }

  void putString(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    out.putInt(bytes.length).put(bytes);
  }

  String getString() {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
