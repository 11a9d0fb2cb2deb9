import { Enum } from "java-util-concurrent";

/** Guava's sample enum. Each constant has the hash code of Java's, which arrives with it. */
export class AnEnum extends Enum {
  static readonly A = new AnEnum("A");
  static readonly B = new AnEnum("B");
  static readonly C = new AnEnum("C");
  static readonly D = new AnEnum("D");
  static readonly E = new AnEnum("E");
  static readonly F = new AnEnum("F");

  private javaHash = 0;

  static fromJava(name: string, hash: number): AnEnum {
    const constant = AnEnum.valueOf(name);
    constant.javaHash = hash;
    return constant;
  }

  override hashCode(): number {
    return this.javaHash;
  }
}
