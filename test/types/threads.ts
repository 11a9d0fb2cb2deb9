import {
  type Condition,
  CountDownLatch,
  Exchanger,
  Lock,
  ReentrantLock,
  ReentrantReadWriteLock,
  runInThread,
  Semaphore,
  synchronized,
  Thread,
  ThreadLocal,
  TimeUnit,
} from "../../src/index.js";
import { expectType } from "./expectType.js";

const { SECONDS } = TimeUnit;
declare const jsbi: { toDebugString(): string };
declare const anything: unknown;

const lock = new ReentrantLock();
expectType<boolean>()(lock.tryLock());
expectType<Promise<boolean>>()(lock.tryLock(jsbi, SECONDS));
expectType<Promise<number>>()(lock.withLock(async () => 1));
expectType<Promise<string>>()(synchronized(lock, () => "done"));
expectType<Promise<number[]>>()(runInThread(async () => [1]));
expectType<Condition>()(lock.newCondition());
expectType<Promise<boolean>>()(lock.newCondition().await(1, SECONDS));
if (anything instanceof Lock) expectType<Lock>()(anything);

const write: ReentrantReadWriteLock.WriteLock = new ReentrantReadWriteLock().writeLock();
expectType<number>()(write.getHoldCount());

expectType<boolean>()(new Semaphore(1).tryAcquire(2));
expectType<Promise<boolean>>()(new Semaphore(1).tryAcquire(2, 1n, SECONDS));
expectType<Promise<void>>()(new CountDownLatch(1).await({ signal: Thread.currentThread().signal }));
expectType<Promise<string>>()(new Exchanger<string>().exchange("a"));
expectType<number>()(ThreadLocal.withInitial(() => 0).get());
expectType<bigint>()(SECONDS.toMillis(jsbi));

class Worker extends Thread {
  override async run(): Promise<void> {
    await Thread.sleep(1);
  }
}
const state: Thread.State = new Worker("w").getState();
expectType<string>()(
  Thread.ofPlatform()
    .name("p", 0)
    .daemon()
    .start(() => state)
    .within(() => "x"),
);

// @ts-expect-error a primitive is no monitor
void synchronized("key", () => {});
// @ts-expect-error a time-out needs its unit
void lock.tryLock(1);
// @ts-expect-error a thread takes the task, not its promise
new Thread(Promise.resolve());
// @ts-expect-error a virtual thread is always a daemon
Thread.ofVirtual().daemon(false);

const { values, valueOf } = TimeUnit;
expectType<TimeUnit[][]>()([TimeUnit.values(), values(), ["DAYS"].map(TimeUnit.valueOf), [valueOf("DAYS")]]);
expectType<TimeUnit>()(TimeUnit.valueOf("DAYS"));
