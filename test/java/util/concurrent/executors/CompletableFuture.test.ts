// The order of callbacks and the wrapping of exceptions are held to the JVM's in test/conformance/futures.test.ts.
import { reactive } from "@vue/reactivity";
import { expect } from "chai";
import {
  CancellationException,
  CompletableFuture,
  CompletionException,
  CompletionStage,
  CountDownLatch,
  ExecutionException,
  Executors,
  Future,
  IllegalArgumentException,
  InterruptedException,
  NullPointerException,
  ReentrantLock,
  runInThread,
  Thread,
  TimeoutException,
  TimeUnit,
} from "../../../../../src/index.js";
import { failureOf, failWith, settle, useScene } from "./support.js";

const { MILLISECONDS, DAYS } = TimeUnit;
const { completedFuture, supplyAsync } = CompletableFuture;

describe("CompletableFuture", () => {
  const scene = useScene();

  it("runs stages a, b and c, with a2 after a, as c, b, a, a2", () => {
    const order = [];
    const future = new CompletableFuture();
    future.thenRun(() => order.push("a")).thenRun(() => order.push("a2"));
    future.thenRun(() => order.push("b"));
    future.thenRun({ run: () => order.push("c") });
    future.complete(1);
    expect(order).to.eql(["c", "b", "a", "a2"]);
  });

  it("fails the dependent of a cancelled future, but does not cancel it", async () => {
    const future = new CompletableFuture();
    const dependent = future.thenApply(String);
    future.cancel(true);
    expect([dependent.isCancelled(), dependent.state()]).to.eql([false, Future.State.FAILED]);
    expect((await failureOf(dependent.join())).getCause()).to.be.instanceOf(CancellationException);
  });

  it("is no thenable, and passes instanceof for its interfaces", async () => {
    const future = new CompletableFuture();
    expect(await Promise.resolve(future)).to.equal(future);
    expect([future instanceof Future, future instanceof CompletionStage]).to.eql([true, true]);
    expect([Promise.resolve() instanceof Future, new Map() instanceof Future]).to.eql([false, false]);
  });

  it("waits for an async function in every kind of stage", async () => {
    const log = [];
    const result = supplyAsync(async () => 1)
      .thenApply(async (n) => n + 1)
      .thenCompose(async (n) => supplyAsync(() => n * 10))
      .thenCombineAsync(completedFuture(3), async (a, b) => a + b)
      .whenComplete(async (n) => log.push(await n))
      .applyToEither(new CompletableFuture(), (n) => Promise.reject(n))
      .exceptionallyComposeAsync(async (error) => CompletableFuture.failedFuture(error))
      .exceptionally(async (error) => error.getCause())
      .handleAsync(async (n, error) => [n, error]);
    expect([await result.join(), log]).to.eql([[23, null], [23]]);
    expect(await result.thenAccept(async () => "dropped").get()).to.equal(null);
  });

  it("takes any thrown value as a cause, and reads undefined as null", async () => {
    for (const thrown of ["text", 0, null, Symbol("s"), Object.create(null)]) {
      const failed = completedFuture(1).thenApply(failWith(thrown));
      const error = await failureOf(failed.get());
      expect(error).to.be.instanceOf(ExecutionException);
      if (thrown !== null) expect(error.getCause()).to.equal(thrown);
      expect(failed.handle((_, seen) => seen).resultNow()).to.be.instanceOf(CompletionException);
    }
    expect(completedFuture(undefined).getNow(1)).to.equal(null);
    expect(new CompletableFuture().getNow(undefined)).to.equal(null);
  });

  it("follows a promise", async () => {
    const error = new Error("lost");
    expect(await CompletableFuture.from(Promise.resolve(1)).join()).to.equal(1);
    const seen = (reason) => CompletableFuture.from(Promise.reject(reason)).handle((_, failure) => failure);
    expect(await seen(error).join()).to.equal(error);
    expect(await seen(undefined).join()).to.be.instanceOf(CompletionException);
  });

  it("keeps a failure that nobody reads silent", async () => {
    const unhandled = [];
    const listener = (reason) => unhandled.push(reason);
    process.on("unhandledRejection", listener);
    const futures = [
      supplyAsync(async () => Promise.reject(new Error())),
      completedFuture(1).thenApply(async () => Promise.reject(new Error())),
      CompletableFuture.from(Promise.reject(new Error())),
      scene.own(Executors.newFixedThreadPool(1)).submit(async () => Promise.reject(new Error())),
    ];
    await settle();
    process.off("unhandledRejection", listener);
    expect([unhandled, scene.uncaught]).to.eql([[], []]);
    for (const future of futures) expect(future.state()).to.equal(Future.State.FAILED);
  });

  it("starts a daemon thread for each task, never within the call", async () => {
    const threads = [];
    const tasks = [1, 2].map(() => CompletableFuture.runAsync(() => threads.push(Thread.currentThread())));
    expect(threads).to.eql([]);
    await CompletableFuture.allOf(tasks).join();
    expect(threads[0]).not.to.equal(threads[1]);
    expect(threads.map((thread) => thread.isDaemon())).to.eql([true, true]);
  });

  it("holds an executor's thread until an async stage has settled", async () => {
    const pool = scene.own(Executors.newFixedThreadPool(1));
    const gate = new CountDownLatch(1);
    completedFuture(1).thenRunAsync(() => gate.await(), pool);
    const next = supplyAsync(() => 2, pool).thenApply(() => Thread.currentThread().getName());
    await settle();
    expect(next.isDone()).to.equal(false);
    gate.countDown();
    expect(await next.join()).to.match(/^pool-\d+-thread-1$/);
  });

  it("does not let an async stage share the locks of the thread that goes on beside it", () =>
    runInThread(async () => {
      const lock = new ReentrantLock();
      const me = Thread.currentThread();
      await lock.lock();
      const stage = completedFuture(1).thenApply(async () => [Thread.currentThread() === me, lock.tryLock()]);
      expect(await stage.join()).to.eql([true, false]);
      expect(
        completedFuture(1)
          .thenApply(() => lock.isHeldByCurrentThread())
          .resultNow(),
      ).to.equal(true);
    }));

  it("times out, or gives a value, and drops the timer of a future that is done in time", async () => {
    const late = new CompletableFuture().orTimeout(50, MILLISECONDS);
    const fallback = new CompletableFuture().completeOnTimeout("default", 50, MILLISECONDS);
    new CompletableFuture().orTimeout(1, DAYS).completeOnTimeout(0, 1, DAYS).complete(1);
    expect(scene.clock.countTimers()).to.equal(2);
    await scene.pass(49);
    expect([late.isDone(), fallback.isDone()]).to.eql([false, false]);
    await scene.pass(1);
    expect(late.exceptionNow()).to.be.instanceOf(TimeoutException);
    expect(fallback.resultNow()).to.equal("default");
  });

  it("delays the tasks of a delayed executor", async () => {
    const future = supplyAsync(() => Date.now(), CompletableFuture.delayedExecutor(30, MILLISECONDS));
    await scene.pass(100);
    expect(future.resultNow()).to.equal(30);
  });

  it("leaves nothing behind when a get times out or is aborted", async () => {
    const future = new CompletableFuture();
    const aborter = new AbortController();
    const failures = [future.get(5, MILLISECONDS), future.get({ signal: aborter.signal })].map(failureOf);
    expect(String(future)).to.match(/^java.util.concurrent.CompletableFuture@\w+\[Not completed, 2 dependents\]$/);
    aborter.abort();
    await scene.pass(5);
    expect((await Promise.all(failures)).map((error) => error.constructor)).to.eql([
      TimeoutException,
      InterruptedException,
    ]);
    expect([future.getNumberOfDependents(), scene.clock.countTimers()]).to.eql([0, 0]);
  });

  it("reaches a subclass's newIncompleteFuture, defaultExecutor and the methods behind orTimeout", async () => {
    const log = [];
    class Logged extends CompletableFuture {
      result = "mine";
      newIncompleteFuture() {
        return new Logged();
      }
      defaultExecutor() {
        return { execute: (task) => log.push("execute") && task.run() };
      }
      whenComplete(action) {
        log.push("whenComplete");
        return super.whenComplete(action);
      }
      completeExceptionally(error) {
        log.push(error.name);
        return super.completeExceptionally(error);
      }
    }
    const stage = new Logged()
      .completeAsync(() => 1)
      .thenApplyAsync((n) => n + 1)
      .copy();
    expect([stage instanceof Logged, stage.resultNow(), stage.result]).to.eql([true, 2, "mine"]);
    new Logged().orTimeout(1, MILLISECONDS);
    await scene.pass(1);
    expect(log).to.eql(["execute", "execute", "whenComplete", "TimeoutException"]);
  });

  it("works behind Vue's reactive", () => {
    const state = reactive({ a: new CompletableFuture(), b: new CompletableFuture() });
    const any = CompletableFuture.anyOf(state.a, state.b);
    state.a.complete(1);
    expect([any.resultNow(), state.b.getNumberOfDependents()]).to.eql([1, 0]);
    expect(state.a.state()).to.equal(Future.State.SUCCESS);
  });

  it("refuses bad arguments at once, and adds no stage", () => {
    const future = new CompletableFuture();
    for (const call of [
      () => future.thenApply(null),
      () => future.thenRun(null),
      () => future.thenApplyAsync(String, null),
      () => future.thenCombine(null, String),
      () => future.completeExceptionally(null),
      () => future.orTimeout(1, null),
      () => supplyAsync(null),
      () => CompletableFuture.anyOf(future, null),
      () => CompletableFuture.allOf(null),
    ]) {
      expect(call).to.throw(NullPointerException);
    }
    expect(() => future.thenCombine(Promise.resolve(), String)).to.throw(IllegalArgumentException, /from\(promise\)/);
    expect(() => CompletableFuture.allOf([Promise.resolve()])).to.throw(IllegalArgumentException, /from\(promise\)/);
    expect(() => CompletableFuture.from(1)).to.throw(IllegalArgumentException, /a promise/);
    expect(() => future.get(5)).to.throw(NullPointerException, /unit/);
    expect(future.getNumberOfDependents()).to.equal(0);
    expect(
      completedFuture(1)
        .thenCompose(() => 2)
        .exceptionNow().message,
    ).to.match(/CompletionStage.*got 2/);
  });
});
