// The objects of java/LockScripts.java.
import type { Group } from "../format.js";

export default {
  recorder: "LockScripts",
  committedScripts: 15,
  subjects: {
    ReentrantLock({ ReentrantLock }, fair: boolean) {
      const lock = new ReentrantLock(fair);
      return { lock, a: lock.newCondition(), b: lock.newCondition() };
    },

    ReentrantReadWriteLock({ ReentrantReadWriteLock }, fair: boolean) {
      const lock = new ReentrantReadWriteLock(fair);
      const write = lock.writeLock();
      return { lock, read: lock.readLock(), write, a: write.newCondition(), b: write.newCondition() };
    },

    Semaphore: ({ Semaphore }, permits: number, fair: boolean) => ({ semaphore: new Semaphore(permits, fair) }),

    CountDownLatch: ({ CountDownLatch }, count: number) => ({ latch: new CountDownLatch(count) }),

    CyclicBarrier(
      { CyclicBarrier, IllegalStateException, Semaphore },
      parties: number,
      action: "none" | "fails" | "blocks",
    ) {
      const gate = new Semaphore(0);
      let trips = 0;
      const fails = () => {
        if (++trips % 3 === 0) throw new IllegalStateException();
      };
      const blocks = () => gate.acquireUninterruptibly().then(fails);
      return { gate, barrier: new CyclicBarrier(parties, { none: null, fails, blocks }[action]) };
    },

    Phaser({ Phaser }, lastPhase: number, [rootParties, ...childParties]: number[]) {
      class Root extends Phaser {
        protected override onAdvance(phase: number, registered: number) {
          return lastPhase < 0 ? super.onAdvance(phase, registered) : phase >= lastPhase;
        }
      }
      const phasers: InstanceType<typeof Phaser>[] = [new Root(rootParties)];
      for (const [i, parties] of childParties.entries()) phasers.push(new Phaser(phasers[i >> 1], parties));
      return Object.fromEntries(phasers.map((phaser, i) => [`p${i}`, phaser]));
    },

    Exchanger: ({ Exchanger }) => ({ exchanger: new Exchanger() }),

    LockSupport: ({ LockSupport }) => ({ LockSupport }),

    Thread({ CountDownLatch, Thread }) {
      const latch = new CountDownLatch(3);
      const worker = Thread.ofVirtual().unstarted(() => latch.await().catch(() => Thread.currentThread().interrupt()));
      return { latch, worker, close: () => worker.interrupt() };
    },
  },
} satisfies Group;
